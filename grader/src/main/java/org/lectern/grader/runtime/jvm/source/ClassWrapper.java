package org.lectern.grader.runtime.jvm.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lectern.grader.runtime.jvm.source.Snippet.Declarator;
import org.lectern.grader.runtime.jvm.source.Snippet.Variables;

/**
 * Prints code of any shape as the body of one class, so that it costs one compilation and its
 * methods can come in any order. Methods and types become static members, and statements the body
 * of one method. A variable stays local to that method unless something outside needs it.
 */
public final class ClassWrapper {
  /** The method that holds the top-level statements. */
  public static final String STATEMENTS = "$statements";

  /** The body of {@code $show}, which prints the value of a bare expression. */
  private static final String SHOW =
      "var s = java.util.Arrays.deepToString(new java.lang.Object[] {o});"
          + " var q = o instanceof java.lang.String ? \"\\\"\" : o instanceof java.lang.Character ? \"'\" : \"\";"
          + " java.lang.System.out.println(q + s.substring(1, s.length() - 1) + q);";

  /** A call may be void, and only overloading can tell. */
  private static final String CALL =
      "interface $Action { void run() throws java.lang.Throwable; }"
          + " static void $call($Action a) throws java.lang.Throwable { a.run(); }"
          + " static void $call(java.util.concurrent.Callable<?> c) throws java.lang.Throwable"
          + " { $show(c.call()); }";

  private final JavaSource source;
  private final Set<String> shared;

  /** Final variables whose value is fixed before any statement runs, as a case label needs. */
  private final Set<String> constants = new HashSet<>();

  private final Map<String, String> inferredTypes = new HashMap<>();

  /** Makes a wrapper in which the variables with the given names can be seen from outside. */
  public ClassWrapper(JavaSource source, Set<String> wanted) {
    this.source = source;
    this.shared = new HashSet<>(wanted);
    // A variable in the wrong letter case must be seen too, so that the learner can be told.
    Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Variables variables : source.snippets(Variables.class)) {
      anyCase.addAll(wanted);
      variables.declarators().stream()
          .map(each -> each.name().text())
          .filter(anyCase::contains)
          .forEach(shared::add);
    }
    for (Snippet member : source.snippets(Snippet.Member.class)) {
      member.tokens().forEach(token -> shared.add(token.text()));
    }
    for (Variables variables : source.snippets(Variables.class)) {
      if (has(variables.modifiers(), "final")
          && variables.declarators().stream().allMatch(this::hasFixedValue)) {
        variables.declarators().forEach(each -> constants.add(each.name().text()));
      }
    }
    shared.addAll(constants);
  }

  /** The variables declared with {@code var} that become fields, and so need their type spelt. */
  public List<JavaToken> untyped() {
    return source.snippets(Variables.class).stream()
        .filter(variables -> isField(variables) && isUntyped(variables))
        .map(variables -> variables.declarators().get(0).name())
        .toList();
  }

  public void infer(JavaToken variable, String type) {
    inferredTypes.put(variable.text(), type);
  }

  /** Makes a top-level variable a field, and says whether it was not one already. */
  public boolean share(String name) {
    return shared.add(name);
  }

  /** Adds the members. An untyped variable is followed by an error that names its type. */
  public void print(MappedSource listing) {
    for (Snippet snippet : source.snippets()) {
      if (snippet instanceof Snippet.Member member) {
        listing.add(has(member.modifiers(), "static") ? " " : " static ").add(member.tokens());
      } else if (snippet instanceof Variables variables
          && isField(variables)
          && !isUntyped(variables)) {
        printFields(variables, listing);
      }
    }
    if (!source.snippets(Snippet.Expression.class).isEmpty()) {
      listing.newLine().add(CALL).add("static void $show(java.lang.Object o) {");
      listing.add(source.showsValues() ? SHOW : "").add("}");
    }
    listing.newLine().add("static void " + STATEMENTS + "() throws java.lang.Throwable {");
    for (Snippet snippet : source.snippets()) {
      printStatement(snippet, listing.add(" "));
    }
    Snippet last =
        source.snippets().isEmpty() ? null : source.snippets().get(source.snippets().size() - 1);
    if (last instanceof Snippet.Statement && last(last).endsValue() && !isHeader(last)) {
      listing.add(";");
    }
    listing.add("}").newLine();
  }

  private void printStatement(Snippet snippet, MappedSource listing) {
    if (snippet instanceof Snippet.Statement) {
      listing.add(snippet.tokens());
    } else if (snippet instanceof Snippet.Expression) {
      // An exception is reported at the line on which its statement starts.
      listing.goTo(snippet.tokens().get(0));
      listing.add(last(snippet).is(")") ? "$call(() -> " : "$show(");
      listing.add(snippet.tokens()).add(");");
    } else if (snippet instanceof Variables variables) {
      if (!isField(variables)) {
        listing.add(variables.tokens()).add(";");
      } else if (isUntyped(variables)) {
        listing.add(
            variables.tokens().subList(variables.modifiers().size(), variables.tokens().size()));
        listing
            .add("; { java.lang.Void[][] $probe = ")
            .add(variables.declarators().get(0).name())
            .add("; }");
      } else if (!isConstant(variables)) {
        printAssignments(variables, listing);
      }
    }
  }

  private void printFields(Variables variables, MappedSource listing) {
    for (Declarator declarator : variables.declarators()) {
      printType(variables, listing.add(isConstant(variables) ? " static final " : " static "));
      listing.add(declarator.name()).add(declarator.dimensions());
      listing.add(isConstant(variables) ? declarator.initializer() : List.of()).add(";");
    }
  }

  /** Goes through a local variable, since {@code {1, 2}} can initialise but not be assigned. */
  private void printAssignments(Variables variables, MappedSource listing) {
    for (Declarator declarator : variables.declarators()) {
      if (!declarator.initializer().isEmpty()) {
        printType(variables, listing.add("{ "));
        listing.add("$value").add(declarator.dimensions()).add(declarator.initializer()).add("; ");
        listing.add(declarator.name()).add(" = $value; }");
      }
    }
  }

  private void printType(Variables variables, MappedSource listing) {
    if (has(variables.type(), "var")) {
      listing.add(inferredTypes.getOrDefault(firstName(variables), "java.lang.Object"));
    } else {
      listing.add(variables.type());
    }
    listing.add(" ");
  }

  private boolean isField(Variables variables) {
    return variables.modifiers().stream().anyMatch(modifier -> !modifier.is("final"))
        || variables.declarators().stream().anyMatch(each -> shared.contains(each.name().text()));
  }

  private boolean isUntyped(Variables variables) {
    return has(variables.type(), "var") && !inferredTypes.containsKey(firstName(variables));
  }

  private boolean isConstant(Variables variables) {
    return has(variables.modifiers(), "final") && constants.contains(firstName(variables));
  }

  private boolean hasFixedValue(Declarator declarator) {
    List<JavaToken> value = declarator.initializer();
    for (int i = 1; i < value.size(); i++) {
      JavaToken token = value.get(i);
      if (token.isName() && !constants.contains(token.text())) {
        return false;
      }
    }
    return !value.isEmpty();
  }

  /** Whether a statement is only the start of one, such as {@code if (x > 0)}. */
  private static boolean isHeader(Snippet statement) {
    List<JavaToken> tokens = statement.tokens();
    int depth = 0;
    for (int i = tokens.size() - 1; i > 0; i--) {
      depth += tokens.get(i).is(")") ? 1 : tokens.get(i).is("(") ? -1 : 0;
      if (depth == 0) {
        return tokens.get(i - 1).isAny("if", "for", "while");
      }
    }
    return false;
  }

  private static String firstName(Variables variables) {
    return variables.declarators().get(0).name().text();
  }

  private static JavaToken last(Snippet snippet) {
    return snippet.tokens().get(snippet.tokens().size() - 1);
  }

  private static boolean has(List<JavaToken> tokens, String word) {
    return tokens.stream().anyMatch(token -> token.is(word));
  }
}

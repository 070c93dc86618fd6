package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.text.JavaOutline;

/**
 * Prints snippets as ordinary classes. Each type gets its own file. Top-level methods and variables
 * become static members of {@code Program}, and statements the {@code main} of {@code Start}.
 */
final class JavaClasses {
  private static final String SHOW =
      """

      interface Action {
        void run() throws Exception;
      }

      /** Prints a value, as JShell does for an expression without a semicolon. */
      static void showValue(Callable<?> value) throws Exception {
        System.out.println(value.call());
      }

      static void showValue(Action action) throws Exception {
        action.run();
      }""";

  private final LinkedCode code;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> members = new HashSet<>();
  private final Map<String, String> types = new TreeMap<>();
  private final StringBuilder program = new StringBuilder();
  private final StringBuilder statements = new StringBuilder();
  private final boolean hasDatabase;

  /** {@code wanted} are the names that tests use, so their variables must be fields. */
  JavaClasses(LinkedCode code, Set<String> wanted, boolean hasDatabase) {
    this.code = code;
    this.hasDatabase = hasDatabase;
    Set<String> shared = new HashSet<>(wanted);
    for (CodePart part : code.parts()) {
      declared.addAll(part.names());
      shared.addAll(part.snippet() instanceof Snippet.Member ? part.mentions() : Set.of());
    }
    code.given().forEach(file -> file.parts().forEach(this::declare));
    boolean runs = code.answer().parts().stream().anyMatch(part -> !part.isDeclaration());
    for (CodePart part : code.answer().parts()) {
      if (part.snippet() instanceof Snippet.Variables variables) {
        variable(part, variables, runs, shared);
      } else if (part.isDeclaration()) {
        declare(part);
      } else {
        statement(part);
      }
    }
    callMain();
  }

  /** A class's name, or another if the code has a class of that name itself. */
  String free(String name) {
    return declared.contains(name) ? free("The" + name) : name;
  }

  /** The class whose {@code main} runs the code, if there is anything to run. */
  Optional<String> start() {
    return statements.isEmpty() ? Optional.empty() : Optional.of(free("Start"));
  }

  /** Each class's text, by its name. */
  Map<String, String> files() {
    Map<String, String> classes = new TreeMap<>(types);
    if (!program.isEmpty()) {
      classes.put(
          free("Program"),
          "/** The methods and variables that stand outside any class in JShell. */\npublic class %s {\n%s}"
              .formatted(free("Program"), indented(program, 2)));
    }
    start()
        .ifPresent(
            name ->
                classes.put(
                    name,
                    "public class %s {\n  public static void main(String[] %s) throws Exception {\n%s  }\n%s}"
                        .formatted(
                            name,
                            arguments(),
                            indented(statements, 4),
                            statements.indexOf("showValue(") < 0 ? "" : SHOW.indent(2))));
    JavaImports imports = new JavaImports(code.imports(), declared);
    classes.replaceAll(
        (name, text) ->
            imports.file(text, name.equals(free("Program")) ? List.of() : importsFor(text)));
    return classes;
  }

  Set<String> declared() {
    return declared;
  }

  /** The static imports with which a class reaches the top-level methods and variables. */
  List<String> importsFor(String text) {
    return JavaOutline.of(text).words().stream().anyMatch(members::contains)
        ? List.of("app." + free("Program") + ".*")
        : List.of();
  }

  private void declare(CodePart part) {
    if (part.isType()) {
      types.put(part.name(), edited(part, part.without("static", "private", "protected")));
      return;
    }
    List<CodePart.Edit> edits = part.without("private");
    edits.addAll(TopLevelVariables.typed(part));
    if (!part.has("static")) {
      JavaToken place =
          part.snippet().modifiers().stream()
              .filter(token -> token.is("final"))
              .findFirst()
              .orElse(part.afterModifiers());
      edits.add(CodePart.Edit.before(place, "static "));
    }
    members.addAll(part.names());
    program.append(line(edited(part, edits)));
  }

  private void variable(
      CodePart part, Snippet.Variables variables, boolean runs, Set<String> shared) {
    boolean isField = part.names().stream().anyMatch(shared::contains);
    boolean alone = statements.isEmpty() && !runs;
    boolean constant =
        part.has("final")
            && variables.declarators().stream()
                .flatMap(each -> each.initializer().stream())
                .allMatch(
                    token ->
                        !token.isName()
                            || (members.contains(token.text())
                                && token.text().matches("[A-Z_\\d]+")));
    if (isField && (constant || (alone && TopLevelVariables.canStartAlone(variables)))) {
      declare(part);
    } else if (isField) {
      members.addAll(part.names());
      program.append(TopLevelVariables.fields(variables));
      statements.append(line(edited(part, TopLevelVariables.assignments(variables))));
    } else {
      statements.append(
          line(edited(part, part.without("static", "public", "private", "protected"))));
    }
  }

  private void statement(CodePart part) {
    List<CodePart.Edit> edits = new ArrayList<>();
    if (part.snippet() instanceof Snippet.Expression) {
      int end = CodePart.end(last(part));
      // A lambda could not read a variable that changes, and only a call can be void.
      boolean mayBeVoid = last(part).is(")");
      edits.add(
          CodePart.Edit.before(
              part.tokens().get(0), mayBeVoid ? "showValue(() -> " : "System.out.println("));
      edits.add(new CodePart.Edit(end, end, ");"));
    }
    statements.append(line(edited(part, edits)));
  }

  private void callMain() {
    if (code.answer().parts().stream()
        .anyMatch(
            part ->
                !(part.snippet() instanceof Snippet.Member)
                    && part.tokens().stream().anyMatch(token -> token.is("main")))) {
      return;
    }
    for (CodePart part : code.answer().parts()) {
      Matcher main =
          Pattern.compile("(static\\s+)?(?:public\\s+)?void\\s+main\\s*\\(\\s*(\\))?")
              .matcher(JavaOutline.of(part.text()).code());
      if (part.snippet() instanceof Snippet.Member && main.find()) {
        String owner =
            !part.isType()
                ? free("Program")
                : main.group(1) == null ? "new " + part.name() + "()" : part.name();
        statements.append(
            "\n%s.main(%s);".formatted(owner, main.group(2) == null ? arguments() : ""));
        return;
      }
    }
  }

  private String arguments() {
    return code.answer().parts().stream()
            .anyMatch(
                part ->
                    !(part.snippet() instanceof Snippet.Member) && part.mentions().contains("args"))
        ? "commandLine"
        : "args";
  }

  /** With the edits, and with each connection made from the project's one setting. */
  private String edited(CodePart part, List<CodePart.Edit> edits) {
    List<CodePart.Edit> all = new ArrayList<>(edits);
    List<JavaToken> tokens = part.tokens();
    for (int i = 0; hasDatabase && i + 3 < tokens.size(); i++) {
      if (tokens.get(i).is("DriverManager")
          && tokens.get(i + 2).is("getConnection")
          && tokens.get(i + 3).is("(")) {
        JavaToken first = tokens.get(i >= 4 && tokens.get(i - 1).is(".") ? i - 4 : i);
        JavaToken last = tokens.get(CodePart.closer(tokens, i + 3));
        all.add(
            new CodePart.Edit(
                first.offset(), CodePart.end(last), "app.support.Database.connect()"));
      }
    }
    boolean open =
        !(part.snippet() instanceof Snippet.Member || part.snippet() instanceof Snippet.Expression);
    int end = CodePart.end(last(part));
    if (open
        && last(part).endsValue()
        && !part.text().substring(end - part.offset()).strip().startsWith(";")) {
      all.add(new CodePart.Edit(end, end, ";"));
    }
    return part.edited(all);
  }

  private static JavaToken last(CodePart part) {
    return part.tokens().get(part.tokens().size() - 1);
  }

  private static String line(String text) {
    return text.startsWith("\n") || text.startsWith(" ") ? text : "\n" + text;
  }

  private static String indented(CharSequence code, int spaces) {
    return code.toString()
        .replaceFirst("^\\s*\n", "")
        .stripTrailing()
        .indent(spaces)
        .replaceAll("(?m)^ +$", "");
  }
}

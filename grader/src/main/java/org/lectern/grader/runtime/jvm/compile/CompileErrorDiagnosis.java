package org.lectern.grader.runtime.jvm.compile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.text.Spelling;

/** The errors that can be explained only by looking at the code around them. */
final class CompileErrorDiagnosis {
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?:invalid method reference )?cannot find symbol symbol: (\\w+) ([^ (]+)(\\(.*?\\))?"
              + "(?: location: (?:variable \\S+ of type|class|interface) ([^ <]+(?:<.*>)?(?:\\[])*).*)?.*");

  private static final List<String> WELL_KNOWN =
      List.of(
          "String",
          "System",
          "Math",
          "Integer",
          "Double",
          "Boolean",
          "Character",
          "Scanner",
          "StringBuilder",
          "Arrays",
          "List",
          "ArrayList",
          "Map",
          "HashMap",
          "Set",
          "HashSet",
          "Collections",
          "int",
          "double",
          "boolean",
          "long",
          "char",
          "void",
          "true",
          "false",
          "null",
          "return");

  /** Names from other languages. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "bool",
          "boolean",
          "print",
          "System.out.print",
          "println",
          "System.out.println",
          "printf",
          "System.out.printf",
          "echo",
          "System.out.println",
          "let",
          "var",
          "None",
          "null",
          "elif",
          "else if",
          "elseif",
          "else if",
          "len",
          "length");

  private static final String QUOTE_IN_TEXT =
      "a \" inside a text ends that text. Write \\\" for a quote that is part of it, or + to join.";

  private CompileErrorDiagnosis() {}

  static Optional<String> explain(String code, String message, JavaToken at, JavaSource source) {
    if (hasCutText(at, source.tokens())) {
      return Optional.of(QUOTE_IN_TEXT);
    }
    Matcher unknown = UNKNOWN.matcher(message);
    if (unknown.matches() && message.contains("location: package")) {
      return Optional.of(
          "there is no class "
              + unknown.group(2)
              + " in that package."
              + Spelling.suggestion(unknown.group(2), WELL_KNOWN));
    }
    if (unknown.matches()) {
      String owner = unknown.group(4) == null ? "" : unknown.group(4);
      return Optional.of(
          at.is(".") || message.startsWith("invalid method reference")
              ? UnknownMembers.explain(unknown.group(1), unknown.group(2), owner, source)
              : outOfScope(at, source)
                  .orElseGet(() -> unknownName(unknown.group(1), unknown.group(2), source)));
    }
    if (message.equals("missing return statement") && onlyPrints(at, source.tokens())) {
      return Optional.of(
          "this method prints, but it has no return. Printing only shows a value."
              + " Use return to give it to the caller.");
    }
    if (message.startsWith("package ") && message.endsWith(" does not exist")) {
      String name = message.split(" ")[1];
      if (name.startsWith("javax.servlet")) {
        return Optional.of("javax.servlet is the old name. Since Tomcat 10 it is jakarta.servlet.");
      }
      return Optional.of(
          name.contains(".")
              ? "there is no package " + name + "."
              : unknownName("name", name, source));
    }
    if (code.contains("expected") || code.contains("illegal.start") || code.contains("premature")) {
      return syntax(message, at, source);
    }
    return Optional.empty();
  }

  /**
   * Whether a text on this line has a word or number pressed against its opening or closing quote.
   */
  private static boolean hasCutText(JavaToken at, List<JavaToken> tokens) {
    for (int i = 1; i < tokens.size(); i++) {
      JavaToken left = tokens.get(i - 1);
      JavaToken right = tokens.get(i);
      if (right.line() == at.line()
          && !right.spaced()
          && (left.kind() == JavaToken.Kind.STRING && (right.isName() || right.isLiteral())
              || right.kind() == JavaToken.Kind.STRING && (left.isName() || left.isLiteral()))) {
        return true;
      }
    }
    return false;
  }

  private static Optional<String> syntax(String message, JavaToken at, JavaSource source) {
    List<JavaToken> tokens = source.tokens();
    int index = tokens.indexOf(at);
    if (index < 0 || at.is("else")) {
      return at.is("else")
          ? Optional.of(CompilerMessages.reword("'else' without 'if'"))
          : Optional.empty();
    }
    if (index == tokens.size() - 1 && !at.isAny("}", ";")) {
      return Optional.of("your code ends in the middle of a statement, after " + at.text());
    }

    for (JavaToken token : tokens) {
      if (token.line() == at.line() && token.isAny("elif", "elseif")) {
        return Optional.of("write \"else if\" in place of " + token.text() + ".");
      }
    }
    if (message.startsWith("illegal start")) {
      return Optional.of(
          at.isAny("public", "private", "protected", "static", "void")
              ? at.text() + " cannot stand inside a method. Is a closing brace } missing before it?"
              : "something is missing before " + at.text() + ", or it does not belong here.");
    }
    boolean endsLine = index + 1 == tokens.size() || tokens.get(index + 1).line() > at.line();
    if (message.contains("';'") && !endsLine && !tokens.get(index + 1).is("}")) {
      JavaToken next = tokens.get(index + 1);
      return Optional.of(
          next.is("(")
              ? "a semicolon (;) is expected here. A method cannot be declared inside another."
              : "a semicolon (;) or an operator is missing between "
                  + at.text()
                  + " and "
                  + next.text());
    }
    if (message.startsWith("')'") && index + 1 < tokens.size()) {
      return Optional.of(
          "an operator such as +, a comma or a ) is missing between "
              + at.text()
              + " and "
              + tokens.get(index + 1).text());
    }
    if (message.equals("<identifier> expected")) {
      return Optional.of(
          "a name is expected after "
              + at.text()
              + ". A parameter needs a type and a name,"
              + " and a statement in a class must be inside a method.");
    }
    return Optional.empty();
  }

  /** A variable that is declared, but in a block that has ended or on a later line. */
  private static Optional<String> outOfScope(JavaToken use, JavaSource source) {
    List<JavaToken> tokens = source.tokens();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      JavaToken before = tokens.get(i - 1);
      boolean typed =
          before.isName() || before.isAny("int", "long", "double", "boolean", "char", "]");
      if (typed
          && isInSameFile(tokens.get(i), use)
          && tokens.get(i).is(use.text())
          && tokens.get(i + 1).isAny("=", ";", ":", ",", ")")) {
        String declared =
            "there is no variable "
                + use.text()
                + " here. The one on "
                + SourceFiles.running().words(tokens.get(i).line());
        return Optional.of(
            declared
                + (tokens.get(i).offset() > use.offset()
                    ? " is declared too late. Declare it before you use it."
                    : " ends with its block, loop or method. Declare it outside, before that begins."));
      }
    }
    return Optional.empty();
  }

  private static boolean isInSameFile(JavaToken one, JavaToken other) {
    SourceFiles files = SourceFiles.running();
    return Objects.equals(
        files.position(one.line(), 1).file(), files.position(other.line(), 1).file());
  }

  private static String unknownName(String sort, String name, JavaSource source) {
    Optional<String> missingImport = DefaultImports.missing(name);
    if (missingImport.isPresent()) {
      return name + " needs an import. Add this at the top: import " + missingImport.get() + ";";
    }
    Set<String> known = new TreeSet<>(source.names());
    known.addAll(WELL_KNOWN);
    if (sort.equals("variable") || sort.equals("method")) {
      known.removeIf(
          other ->
              WELL_KNOWN.contains(other)
                  && !other.equalsIgnoreCase(name)
                  && Character.isUpperCase(other.charAt(0))
                      != Character.isUpperCase(name.charAt(0)));
    }
    known.remove(name);
    // Any short name is near any other.
    known.removeIf(other -> name.length() < 3 && !other.equalsIgnoreCase(name));
    String advice =
        FOREIGN.containsKey(name)
            ? " In Java, write " + FOREIGN.get(name) + "."
            : Spelling.suggestion(name, known);
    if (advice.isEmpty() && sort.equals("variable")) {
      advice = " Declare it before you use it, or put it in quotes if it is text.";
    }
    return "there is no " + sort + " " + name + " here." + advice;
  }

  /** Whether the method that ends with this brace prints, and has no return at all. */
  private static boolean onlyPrints(JavaToken end, List<JavaToken> tokens) {
    boolean prints = false;
    int depth = 0;
    for (int i = tokens.indexOf(end); i > 1 && !tokens.get(i).is("return"); i--) {
      JavaToken token = tokens.get(i);
      prints |= token.text().startsWith("print") && tokens.get(i - 2).is("out");
      depth += token.is("}") ? 1 : token.is("{") ? -1 : 0;
      if (depth == 0) {
        return prints;
      }
    }
    return false;
  }
}

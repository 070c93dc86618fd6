package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;

/** Turns JShell's top-level variables into fields. */
final class TopLevelVariables {
  /** Calls that throw no checked exception, and so can stand in a field's initializer. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "of\\w*|compile|.*(List|Map|Set|Deque|Random|StringBuilder|BigDecimal)|Atomic\\w+");

  private TopLevelVariables() {}

  /**
   * Edits that spell out a {@code var}, which a field cannot have. Only plain values tell a type.
   */
  static List<CodePart.Edit> typed(CodePart part) {
    List<CodePart.Edit> edits = new ArrayList<>();
    if (part.snippet() instanceof Snippet.Variables variables
        && variables.type().get(0).is("var")) {
      edits.add(CodePart.Edit.of(variables.type().get(0), type(variables)));
    }
    return edits;
  }

  static boolean canStartAlone(Snippet.Variables variables) {
    List<JavaToken> tokens = variables.tokens();
    return IntStream.range(1, tokens.size())
        .filter(i -> tokens.get(i).is("(") && tokens.get(i - 1).isName())
        .allMatch(i -> HARMLESS.matcher(tokens.get(i - 1).text()).matches());
  }

  static String fields(Snippet.Variables variables) {
    return variables.declarators().stream()
        .map(
            each ->
                "\nstatic %s%s %s;"
                    .formatted(type(variables), text(each.dimensions()), each.name().text()))
        .collect(Collectors.joining());
  }

  /** Edits that leave only the assignments of a declaration. */
  static List<CodePart.Edit> assignments(Snippet.Variables variables) {
    List<CodePart.Edit> edits = new ArrayList<>();
    int from = variables.tokens().get(0).offset();
    String separator = "";
    for (Snippet.Declarator each : variables.declarators()) {
      List<JavaToken> value = each.initializer();
      if (value.size() > 1) {
        // Braces alone can initialize an array, but cannot be assigned.
        String array =
            value.get(1).is("{") ? "new " + type(variables) + text(each.dimensions()) + " " : "";
        edits.add(
            new CodePart.Edit(
                from, value.get(1).offset(), separator + each.name().text() + " = " + array));
        from = CodePart.end(value.get(value.size() - 1));
        separator = "; ";
      }
    }
    edits.add(
        new CodePart.Edit(
            from, CodePart.end(variables.tokens().get(variables.tokens().size() - 1)), ""));
    return edits;
  }

  private static String type(Snippet.Variables variables) {
    List<JavaToken> value = variables.declarators().get(0).initializer();
    if (!variables.type().get(0).is("var") || value.size() < 2) {
      return text(variables.type());
    } else if (value.get(1).is("new")) {
      return text(value.stream().skip(2).takeWhile(token -> !token.isAny("(", "{")).toList())
          .replace("<>", "")
          .replaceAll("\\[[^]]+]", "[]");
    } else if (value.stream().anyMatch(token -> token.is("getConnection"))) {
      return "Connection";
    }
    JavaToken first = value.get(value.get(1).is("-") && value.size() > 2 ? 2 : 1);
    return switch (first.kind()) {
      case STRING -> "String";
      case CHARACTER -> "char";
      case NUMBER ->
          value.stream().anyMatch(token -> token.text().matches("\\d*\\.\\d+"))
              ? "double"
              : first.text().endsWith("L") ? "long" : "int";
      default -> first.isAny("true", "false") ? "boolean" : "Object";
    };
  }

  private static String text(List<JavaToken> tokens) {
    return tokens.stream()
        .map(token -> (token.spaced() ? " " : "") + token.text())
        .collect(Collectors.joining())
        .strip();
  }
}

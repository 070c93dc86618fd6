package org.lectern.grader.kind.java.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;

/**
 * Something that a top-level snippet declares.
 *
 * @param signature what tells it from others of its name: a method's parameter types
 * @param heading as it is listed, such as {@code int count} or {@code int twice(int n)}
 */
record ConsoleDeclaration(
    Sort sort, String name, String signature, String heading, Snippet snippet) {
  /** Java keeps the names of each sort apart. */
  enum Sort {
    VARIABLE,
    METHOD,
    TYPE
  }

  /** A name, with the sort of thing that it names. */
  record Key(Sort sort, String name) {}

  static List<ConsoleDeclaration> by(Snippet snippet) {
    if (snippet instanceof Snippet.Variables variables) {
      List<ConsoleDeclaration> all = new ArrayList<>();
      for (Snippet.Declarator each : variables.declarators()) {
        String type = text(variables.type()) + text(each.dimensions());
        String name = each.name().text();
        all.add(new ConsoleDeclaration(Sort.VARIABLE, name, "", type + " " + name, snippet));
      }
      return all;
    }
    return snippet instanceof Snippet.Member member ? member(member) : List.of();
  }

  Key key() {
    return new Key(sort, name);
  }

  boolean replaces(ConsoleDeclaration other) {
    return key().equals(other.key()) && signature.equals(other.signature);
  }

  private static List<ConsoleDeclaration> member(Snippet.Member member) {
    List<JavaToken> head =
        member.tokens().stream()
            .skip(member.modifiers().size())
            .takeWhile(token -> !token.isAny("{", ";"))
            .toList();
    if (head.size() > 1 && head.get(0).declaresType()) {
      return List.of(new ConsoleDeclaration(Sort.TYPE, head.get(1).text(), "", text(head), member));
    }
    for (int i = 1; i < head.size(); i++) {
      if (head.get(i).is("(")) {
        String signature = parameterTypes(head.subList(i + 1, head.size()));
        return List.of(
            new ConsoleDeclaration(
                Sort.METHOD, head.get(i - 1).text(), signature, text(head), member));
      }
    }
    return List.of();
  }

  /** Without type arguments, since two methods that differ only in those clash. */
  private static String parameterTypes(List<JavaToken> parameters) {
    StringBuilder types = new StringBuilder();
    int depth = 0;
    for (int i = 0; i + 1 < parameters.size() && !parameters.get(i).is(")"); i++) {
      JavaToken token = parameters.get(i);
      depth += token.is("<") ? 1 : 0;
      if (depth == 0 && !token.is("final") && !parameters.get(i + 1).isAny(",", ")")) {
        types.append(token.text());
      }
      depth -= token.is(">") ? 1 : 0;
    }
    return types.toString();
  }

  private static String text(List<JavaToken> tokens) {
    return tokens.stream()
        .map(token -> (token.spaced() ? " " : "") + token.text())
        .collect(Collectors.joining())
        .strip();
  }
}

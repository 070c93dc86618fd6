package org.lectern.grader.runtime.jvm.source;

import java.util.List;

/** One top-level part of some code. */
public sealed interface Snippet {
  List<JavaToken> tokens();

  default List<JavaToken> modifiers() {
    return List.of();
  }

  /** An import declaration. */
  record Import(List<JavaToken> tokens) implements Snippet {}

  /** A method or a type. */
  record Member(List<JavaToken> tokens, List<JavaToken> modifiers) implements Snippet {}

  /** A statement, or a part of one such as an {@code else} branch. */
  record Statement(List<JavaToken> tokens) implements Snippet {}

  /** An expression without a semicolon, whose value is shown. */
  record Expression(List<JavaToken> tokens) implements Snippet {}

  /** A declaration of one or more variables. */
  record Variables(
      List<JavaToken> tokens,
      List<JavaToken> modifiers,
      List<JavaToken> type,
      List<Declarator> declarators)
      implements Snippet {}

  /**
   * One variable of a declaration.
   *
   * @param dimensions brackets after the name
   * @param initializer from the equals sign on; empty if there is none
   */
  record Declarator(JavaToken name, List<JavaToken> dimensions, List<JavaToken> initializer) {}
}

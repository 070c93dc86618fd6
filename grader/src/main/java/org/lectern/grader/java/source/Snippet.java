package org.lectern.grader.java.source;

import java.util.List;

/** One top-level part of some code. */
public sealed interface Snippet {
  List<Token> tokens();

  /** An import declaration. */
  record Import(List<Token> tokens) implements Snippet {}

  /** A method or a type. */
  record Member(List<Token> tokens, List<Token> modifiers) implements Snippet {}

  /** A statement, or a part of one such as an {@code else} branch. */
  record Statement(List<Token> tokens) implements Snippet {}

  /** An expression without a semicolon, whose value is shown. */
  record Expression(List<Token> tokens) implements Snippet {}

  /** A declaration of one or more variables. */
  record Variables(
      List<Token> tokens, List<Token> modifiers, List<Token> type, List<Declarator> declarators)
      implements Snippet {}

  /**
   * One variable of a declaration.
   *
   * @param dimensions brackets after the name
   * @param initializer from the equals sign on; empty if there is none
   */
  record Declarator(Token name, List<Token> dimensions, List<Token> initializer) {}
}

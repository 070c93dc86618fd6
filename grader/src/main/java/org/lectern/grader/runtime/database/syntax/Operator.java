package org.lectern.grader.runtime.database.syntax;

/**
 * An operator with one or two operands. {@code !=}, {@code &&} and the like are other spellings.
 */
public enum Operator {
  OR("OR"),
  XOR("XOR"),
  AND("AND"),
  NOT("NOT"),
  EQUAL("="),
  NULL_SAFE_EQUAL("<=>"),
  NOT_EQUAL("<>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  BIT_OR("|"),
  BIT_AND("&"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  BIT_XOR("^"),
  BIT_NOT("~"),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("/"),
  DIV("DIV"),
  MOD("%"),
  NEGATE("-");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(GREATER_OR_EQUAL) <= 0;
  }
}

package org.lectern.grader.runtime.database.mysql.parse;

/**
 * One word, constant or symbol.
 *
 * @param text what it stands for: a string or name has its quotes and escapes removed
 * @param key a word in capitals or a symbol, to match the grammar against; otherwise empty
 */
record SqlToken(Type type, String text, String key, int start, int end, boolean reserved) {
  enum Type {
    WORD,
    QUOTED_NAME,
    STRING,
    INTEGER,
    DECIMAL,
    DOUBLE,
    HEX,
    BIT,
    USER_VARIABLE,
    SYMBOL,
    END
  }

  SqlToken(Type type, String text, String key, int start, int end) {
    this(type, text, key, start, end, false);
  }

  boolean is(String wanted) {
    return key.equals(wanted);
  }

  /** 1 for an opening parenthesis, -1 for a closing one, and else 0. */
  int depthChange() {
    return is("(") ? 1 : is(")") ? -1 : 0;
  }

  boolean isName() {
    return type == Type.QUOTED_NAME || (type == Type.WORD && !reserved);
  }
}

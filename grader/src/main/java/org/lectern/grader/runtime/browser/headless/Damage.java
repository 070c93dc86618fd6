package org.lectern.grader.runtime.browser.headless;

import java.util.Locale;

/** What a forger can do to a token or a cookie, whatever its text. */
public enum Damage {
  NONE(""),
  EMPTIED(", emptied"),
  CUT(" without its last character"),
  BEHEADED(" without its first character"),
  EXTENDED(" with a 0 added"),
  RECASED(" in another letter case");

  private final String words;

  Damage(String words) {
    this.words = words;
  }

  /** Goes after the name of what is damaged. */
  public String words() {
    return words;
  }

  String applyTo(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    String recased = upper.equals(text) ? text.toLowerCase(Locale.ROOT) : upper;
    return switch (this) {
      case NONE -> text;
      case EMPTIED -> "";
      case CUT -> text.substring(0, Math.max(0, text.length() - 1));
      case BEHEADED -> text.substring(Math.min(1, text.length()));
      case EXTENDED -> text + "0";
      case RECASED -> recased.equals(text) ? text + "a" : recased;
    };
  }
}

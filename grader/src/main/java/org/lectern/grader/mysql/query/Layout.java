package org.lectern.grader.mysql.query;

/** Hands out the slots of one SELECT's rows: first to its tables, then to computed values. */
final class Layout {
  private int width;

  int take(int slots) {
    width += slots;
    return width - slots;
  }

  /** Final only once the whole SELECT is lowered. */
  int width() {
    return width;
  }
}

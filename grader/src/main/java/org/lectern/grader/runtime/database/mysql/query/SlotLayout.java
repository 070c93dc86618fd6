package org.lectern.grader.runtime.database.mysql.query;

/** Hands out the slots of one SELECT's rows: first to its tables, then to computed values. */
final class SlotLayout {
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

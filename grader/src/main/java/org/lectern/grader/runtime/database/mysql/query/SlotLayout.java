package org.lectern.grader.runtime.database.mysql.query;

/** Allocates the slots (array positions) of one SELECT's rows: tables, then computed values. */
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

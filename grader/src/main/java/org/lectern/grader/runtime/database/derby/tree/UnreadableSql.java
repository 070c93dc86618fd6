package org.lectern.grader.runtime.database.derby.tree;

/** The library cannot read a text. That says nothing about whether Derby accepts it. */
final class UnreadableSql extends RuntimeException {
  UnreadableSql() {
    super(null, null, false, false);
  }
}

package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.Map;

/**
 * All that a {@link PrivateDatabase} held at one moment, page by page. It never changes, and any
 * database can be put back to it.
 */
public final class DatabaseImage {
  private final Map<String, byte[]> files;
  private final Object definitions;

  DatabaseImage(Map<String, byte[]> files, Object definitions) {
    this.files = Map.copyOf(files);
    this.definitions = definitions;
  }

  /** One file for each table and index. Images share the arrays of files that are the same. */
  Map<String, byte[]> files() {
    return files;
  }

  /** The same object for images that differ only in their rows and counters. */
  Object definitions() {
    return definitions;
  }
}

package org.lectern.grader.runtime.database.catalog;

/** A table or a view. Both names are in lower case. */
public sealed interface Relation permits TableDefinition, ViewDefinition {
  String database();

  String name();

  default boolean temporary() {
    return false;
  }
}

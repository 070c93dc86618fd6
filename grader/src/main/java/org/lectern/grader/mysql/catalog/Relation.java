package org.lectern.grader.mysql.catalog;

/** A table or a view. Both names are in lower case. */
public sealed interface Relation permits Table, View {
  String database();

  String name();
}

package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;

/** The tables of information_schema, which describe the session's databases. */
public interface SystemTables {
  String DATABASE = "information_schema";

  /** A table's columns. It throws if there is no such table. */
  List<ResultColumn> columns(String table);

  /** A table's rows, as things are now. */
  List<@Nullable Object[]> rows(String table);
}

package org.lectern.grader.runtime.database.derby.sandbox;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Looks up a database's names, for an error's advice. */
final class KnownNames {
  private static final String COLUMNS =
      """
      SELECT tablename, columnname FROM SYS.SYSTABLES t, SYS.SYSCOLUMNS c, SYS.SYSSCHEMAS s
      WHERE c.referenceid = t.tableid AND t.schemaid = s.schemaid AND schemaname = CURRENT SCHEMA
      ORDER BY columnnumber
      """;

  private KnownNames() {}

  /** The columns of each table and view in the learner's schema. */
  static Map<String, List<String>> columns(PrivateDatabase database) {
    Map<String, List<String>> tables = new TreeMap<>();
    try (PreparedStatement query = database.learner().prepareStatement(COLUMNS);
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        tables.computeIfAbsent(rows.getString(1), name -> new ArrayList<>()).add(rows.getString(2));
      }
    } catch (SQLException locked) {
      // The error is still right without the advice.
      return Map.of();
    }
    return tables;
  }
}

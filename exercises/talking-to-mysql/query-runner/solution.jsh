List<String> run(Connection db, String sql) {
  try (Statement statement = db.createStatement()) {
    if (!statement.execute(sql)) {
      return List.of(statement.getUpdateCount() + " affected");
    }
    ResultSet rows = statement.getResultSet();
    ResultSetMetaData columns = rows.getMetaData();
    List<String> labels = new ArrayList<>();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      labels.add(columns.getColumnLabel(i));
    }
    List<String> lines = new ArrayList<>();
    lines.add(String.join(" | ", labels));
    while (rows.next()) {
      List<String> values = new ArrayList<>();
      for (int i = 1; i <= labels.size(); i++) {
        String value = rows.getString(i);
        values.add(value == null ? "NULL" : value);
      }
      lines.add(String.join(" | ", values));
    }
    return lines;
  } catch (SQLException e) {
    return List.of("ERROR " + e.getErrorCode());
  }
}

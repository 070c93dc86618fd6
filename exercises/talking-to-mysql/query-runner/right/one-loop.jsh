List<String> run(Connection db, String sql) throws SQLException {
  Statement statement = db.createStatement();
  try { statement.execute(sql); } catch (SQLException e) { return List.of("ERROR " + e.getErrorCode()); }
  ResultSet rows = statement.getResultSet();
  if (rows == null) { return List.of(statement.getUpdateCount() + " affected"); }
  List<String> lines = new ArrayList<>();
  do {
    StringJoiner line = new StringJoiner(" | ");
    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
      line.add(lines.isEmpty() ? rows.getMetaData().getColumnLabel(i) : Objects.toString(rows.getObject(i), "NULL"));
    }
    lines.add(line.toString());
  } while (rows.next());
  return lines;
}

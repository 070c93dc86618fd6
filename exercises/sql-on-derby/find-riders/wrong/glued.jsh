// A quote in the name becomes part of the SQL. Use a placeholder.
List<Integer> riderIds(Connection db, String lastName) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery(
      "SELECT id FROM riders WHERE UPPER(last_name) = UPPER('" + lastName + "') ORDER BY id");
  List<Integer> ids = new ArrayList<>();
  while (rows.next()) {
    ids.add(rows.getInt(1));
  }
  return ids;
}

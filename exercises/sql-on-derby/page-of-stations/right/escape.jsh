List<String> stationPage(Connection db, int page, int size) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery(
      "SELECT name FROM stations ORDER BY 1 {limit " + size + " offset " + (page * size - size) + "}");
  List<String> names = new ArrayList<>();
  while (rows.next()) {
    names.add(rows.getString(1));
  }
  return names;
}

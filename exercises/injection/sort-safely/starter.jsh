List<String> titles(Connection db, String sort) throws SQLException {
  List<String> titles = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery(
        "SELECT title FROM posts ORDER BY " + sort);
    while (rows.next()) {
      titles.add(rows.getString("title"));
    }
  }
  return titles;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(titles(db, "title"));

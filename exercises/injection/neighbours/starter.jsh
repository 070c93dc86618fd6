List<String> neighbours(Connection db, int id) throws SQLException {
  List<String> names = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet member = query.executeQuery(
        "SELECT town FROM members WHERE id = " + id);
    if (member.next()) {
      ResultSet rows = query.executeQuery(
          "SELECT name FROM members WHERE id <> " + id
          + " AND town = '" + member.getString("town") + "' ORDER BY name");
      while (rows.next()) {
        names.add(rows.getString(1));
      }
    }
  }
  return names;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(neighbours(db, 1));

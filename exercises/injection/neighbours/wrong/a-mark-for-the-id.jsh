// The id was never the danger. The town is still joined to the SQL, and a member typed it. Give the town to a mark.
List<String> neighbours(Connection db, int id) throws SQLException {
  List<String> names = new ArrayList<>();
  ResultSet member = db.createStatement().executeQuery("SELECT town FROM members WHERE id = " + id);
  if (member.next()) {
    PreparedStatement query = db.prepareStatement(
        "SELECT name FROM members WHERE id <> ? AND town = '" + member.getString("town") + "' ORDER BY name");
    query.setInt(1, id);
    ResultSet rows = query.executeQuery();
    while (rows.next()) { names.add(rows.getString(1)); }
  }
  return names;
}

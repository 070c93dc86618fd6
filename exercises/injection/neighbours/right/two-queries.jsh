List<String> neighbours(Connection db, int id) throws SQLException {
  List<String> names = new ArrayList<>();
  ResultSet member = db.createStatement().executeQuery("SELECT town FROM members WHERE id = " + id);
  if (member.next()) {
    PreparedStatement query = db.prepareStatement("SELECT name FROM members WHERE id <> ? AND town = ? ORDER BY name");
    query.setInt(1, id);
    query.setString(2, member.getString("town"));
    ResultSet rows = query.executeQuery();
    while (rows.next()) { names.add(rows.getString(1)); }
  }
  return names;
}

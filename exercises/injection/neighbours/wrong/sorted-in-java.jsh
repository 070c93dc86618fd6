// Java sorts every capital before every small letter. MySQL's ORDER BY does not.
List<String> neighbours(Connection db, int id) throws SQLException {
  List<String> names = new ArrayList<>();
  try (PreparedStatement query = db.prepareStatement("""
      SELECT other.name
      FROM members AS me JOIN members AS other ON other.town = me.town
      WHERE me.id = ? AND other.id <> me.id""")) {
    query.setInt(1, id);
    ResultSet rows = query.executeQuery();
    while (rows.next()) {
      names.add(rows.getString(1));
    }
  }
  Collections.sort(names);
  return names;
}

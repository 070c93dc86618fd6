// The mark keeps the text out of the SQL, but LIKE still reads % and _ as wildcards. Put a backslash before each.
List<String> search(Connection db, String text) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT title FROM posts WHERE title LIKE ? ORDER BY id");
  query.setString(1, "%" + text + "%");
  ResultSet rows = query.executeQuery();
  List<String> titles = new ArrayList<>();
  while (rows.next()) { titles.add(rows.getString(1)); }
  return titles;
}

// A question mark stands for a value, never for a column. MySQL sorts by the text 'likes', which is the same in every row.
List<String> titles(Connection db, String sort) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT title FROM posts ORDER BY ?");
  query.setString(1, sort);
  ResultSet rows = query.executeQuery();
  List<String> titles = new ArrayList<>();
  while (rows.next()) { titles.add(rows.getString(1)); }
  return titles;
}

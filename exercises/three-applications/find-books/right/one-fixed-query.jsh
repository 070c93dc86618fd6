List<String> find(Connection db, String text, String shelf, int maxPounds) throws SQLException {
  PreparedStatement query = db.prepareStatement("""
      SELECT b.title FROM books b LEFT JOIN authors a ON a.id = b.author_id
      WHERE (LOCATE(?, b.title) OR LOCATE(?, a.name)) AND ? IN ('', b.shelf) AND b.price <= ?
      ORDER BY 1""");
  query.setString(1, text);
  query.setString(2, text);
  query.setString(3, shelf);
  query.setInt(4, maxPounds == 0 ? 1000 : maxPounds);
  ResultSet rows = query.executeQuery();
  List<String> titles = new ArrayList<>();
  while (rows.next()) { titles.add(rows.getString(1)); }
  return titles;
}

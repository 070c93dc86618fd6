// AND binds more tightly than OR, so a matching title gets past the other conditions. Put brackets round the OR.
List<String> find(Connection db, String text, String shelf, int maxPounds) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT title FROM books LEFT JOIN authors ON authors.id = author_id WHERE "
      + (text.isEmpty() ? "? = ?" : "title LIKE ? OR name LIKE ?") + " AND ? IN ('', shelf) AND price <= ? ORDER BY title");
  query.setString(1, "%" + text + "%");
  query.setString(2, "%" + text + "%");
  query.setString(3, shelf);
  query.setInt(4, maxPounds == 0 ? 1000 : maxPounds);
  ResultSet rows = query.executeQuery();
  List<String> titles = new ArrayList<>();
  while (rows.next()) { titles.add(rows.getString(1)); }
  return titles;
}

List<String> popular(Connection db, int likes) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery("SELECT likes, title FROM posts ORDER BY likes");
  LinkedList<String> titles = new LinkedList<>();
  while (rows.next()) {
    if (rows.getInt(1) >= likes) { titles.addFirst(rows.getString(2)); }
  }
  return titles;
}

List<String> popular(Connection db, int likes) throws SQLException {
  TreeMap<Integer, String> byLikes = new TreeMap<>();
  ResultSet rows = db.createStatement().executeQuery("SELECT likes, title FROM posts");
  while (rows.next()) {
    byLikes.put(rows.getInt(1), rows.getString(2));
  }
  return new ArrayList<>(byLikes.tailMap(likes, true).descendingMap().values());
}

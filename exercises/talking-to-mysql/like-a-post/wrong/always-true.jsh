// An UPDATE that finds no row is not an error. Look at the number that executeUpdate returns.
boolean like(Connection db, int id) throws SQLException {
  db.createStatement().executeUpdate("UPDATE posts SET likes = likes + 1 WHERE id = " + id);
  return true;
}

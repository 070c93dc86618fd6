boolean like(Connection db, int id) throws SQLException {
  try (Statement update = db.createStatement()) {
    return update.executeUpdate("UPDATE posts SET likes = likes + 1 WHERE id = " + id) == 1;
  }
}

boolean like(Connection db, int id) throws SQLException {
  return version.like(db, id);
}

interface Version {
  boolean like(Connection db, int id) throws SQLException;
}

/** The right version. Lectern swaps it for faulty ones, one at a time. */
Version version = (db, id) -> {
  try (Statement update = db.createStatement()) {
    return update.executeUpdate("UPDATE posts SET likes = likes + 1 WHERE id = " + id) == 1;
  }
};

Connection connect() throws SQLException {
  return DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret");
}

int likesOf(Connection db, int id) throws SQLException {
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT likes FROM posts WHERE id = " + id);
    rows.next();
    return rows.getInt(1);
  }
}

boolean like(Connection db, int id) throws SQLException {
  Statement statement = db.createStatement();
  statement.execute("UPDATE posts SET likes = 1 + likes WHERE id = " + id);
  return statement.executeQuery("SELECT 1 FROM posts WHERE id = " + id).next();
}

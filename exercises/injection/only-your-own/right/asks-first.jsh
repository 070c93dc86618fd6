boolean rename(Connection db, int memberId, String postId, String title) throws SQLException {
  int id;
  try { id = Integer.parseInt(postId); } catch (NumberFormatException e) { return false; }
  ResultSet post = db.createStatement().executeQuery("SELECT member_id FROM posts WHERE id = " + id);
  boolean allowed = post.next() && post.getInt(1) == memberId;
  if (allowed && title != null && !title.strip().isEmpty() && title.length() <= 80) {
    PreparedStatement update = db.prepareStatement("UPDATE posts SET title = ? WHERE id = " + id);
    update.setString(1, title);
    update.execute();
    return true;
  }
  return false;
}

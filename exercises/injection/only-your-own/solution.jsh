boolean rename(Connection db, int memberId, String postId, String title) throws SQLException {
  if (title == null || title.isBlank() || title.length() > 80) {
    return false;
  }
  try (PreparedStatement update = db.prepareStatement("UPDATE posts SET title = ? WHERE id = ? AND member_id = ?")) {
    update.setString(1, title);
    update.setInt(2, Integer.parseInt(postId));
    update.setInt(3, memberId);
    return update.executeUpdate() == 1;
  } catch (NumberFormatException e) {
    return false;
  }
}

// Post 3 belongs to member 3, and member 1 has just renamed it. Make the WHERE clause ask for the member too.
boolean rename(Connection db, int memberId, String postId, String title) throws SQLException {
  if (title == null || title.isBlank() || title.length() > 80) {
    return false;
  }
  try (PreparedStatement update = db.prepareStatement("UPDATE posts SET title = ? WHERE id = ?")) {
    update.setString(1, title);
    update.setInt(2, Integer.parseInt(postId));
    return update.executeUpdate() == 1;
  } catch (NumberFormatException e) {
    return false;
  }
}

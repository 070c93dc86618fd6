// TIMESTAMPDIFF drops the part of a day, so this token lasts for nearly 31.
String remember(Connection db, int memberId) throws SQLException {
  String token = newToken();
  try (PreparedStatement insert = db.prepareStatement("INSERT INTO remembered (token_hash, member_id) VALUES (?, ?)")) {
    insert.setString(1, sha256(token));
    insert.setInt(2, memberId);
    insert.executeUpdate();
  }
  return token;
}

String recall(Connection db, String token) throws SQLException {
  try (PreparedStatement query = db.prepareStatement("""
      SELECT name FROM remembered JOIN members ON members.id = member_id
      WHERE token_hash = ? AND TIMESTAMPDIFF(DAY, created, NOW()) <= 30""")) {
    query.setString(1, sha256(token));
    ResultSet row = query.executeQuery();
    return row.next() ? row.getString("name") : null;
  }
}

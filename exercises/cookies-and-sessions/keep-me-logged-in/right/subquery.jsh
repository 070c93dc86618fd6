String remember(Connection db, int memberId) throws SQLException {
  String token = newToken() + newToken();
  PreparedStatement insert = db.prepareStatement("INSERT INTO remembered VALUES (?, ?, NOW())");
  insert.setString(1, sha256(token));
  insert.setInt(2, memberId);
  insert.execute();
  return token;
}

String recall(Connection db, String token) throws SQLException {
  PreparedStatement query = db.prepareStatement(
      "SELECT name FROM members WHERE id IN"
          + " (SELECT member_id FROM remembered WHERE token_hash = ? AND TIMESTAMPDIFF(SECOND, created, NOW()) <= 720 * 3600)");
  query.setString(1, sha256(token));
  ResultSet row = query.executeQuery();
  if (!row.next()) {
    return null;
  }
  return row.getString(1);
}

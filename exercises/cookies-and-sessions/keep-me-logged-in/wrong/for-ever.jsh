// An old token still works. Compare created with NOW() - INTERVAL 30 DAY in the query.
String remember(Connection db, int memberId) throws SQLException {
  String token = newToken();
  PreparedStatement insert = db.prepareStatement("INSERT INTO remembered (token_hash, member_id) VALUES (?, ?)");
  insert.setString(1, sha256(token));
  insert.setInt(2, memberId);
  insert.executeUpdate();
  return token;
}

String recall(Connection db, String token) throws SQLException {
  PreparedStatement query =
      db.prepareStatement("SELECT name FROM remembered JOIN members ON id = member_id WHERE token_hash = ?");
  query.setString(1, sha256(token));
  ResultSet row = query.executeQuery();
  return row.next() ? row.getString(1) : null;
}

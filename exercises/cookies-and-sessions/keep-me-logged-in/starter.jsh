String remember(Connection db, int memberId) throws SQLException {
  return "" + memberId;
}

String recall(Connection db, String token) throws SQLException {
  return null;
}

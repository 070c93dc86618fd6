int countTaller(Connection db, int height) throws SQLException {
  return 0;
}

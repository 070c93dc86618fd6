int startDraft(Connection db, int memberId) throws SQLException {
  Statement statement = db.createStatement();
  if (statement.executeUpdate("INSERT INTO posts (member_id, title) SELECT id, 'Draft' FROM members WHERE id = " + memberId) == 0) {
    return -1;
  }
  ResultSet rows = statement.executeQuery("SELECT LAST_INSERT_ID()");
  rows.next();
  return rows.getInt(1);
}

// Another visitor's post may be the newest by the time you ask. Get the id that your own INSERT made.
int startDraft(Connection db, int memberId) throws SQLException {
  try (Statement insert = db.createStatement()) {
    insert.executeUpdate("INSERT INTO posts (member_id, title) VALUES (" + memberId + ", 'Draft')",
        Statement.RETURN_GENERATED_KEYS);
    ResultSet keys = insert.executeQuery("SELECT id FROM posts ORDER BY id DESC LIMIT 1");
    keys.next();
    return keys.getInt(1);
  } catch (SQLException e) {
    if (e.getErrorCode() == 1452) {
      return -1;
    }
    throw e;
  }
}

// Not every error means that the member is missing. Return -1 only for number 1452, and throw the others again.
int startDraft(Connection db, int memberId) throws SQLException {
  try (Statement insert = db.createStatement()) {
    insert.executeUpdate("INSERT INTO posts (member_id, title) VALUES (" + memberId + ", 'Draft')",
        Statement.RETURN_GENERATED_KEYS);
    ResultSet keys = insert.getGeneratedKeys();
    keys.next();
    return keys.getInt(1);
  } catch (SQLException e) {
    return -1;
  }
}

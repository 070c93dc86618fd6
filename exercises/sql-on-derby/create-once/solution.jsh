boolean createNotes(Connection db) throws SQLException {
  try (Statement create = db.createStatement()) {
    create.executeUpdate("CREATE TABLE notes (body VARCHAR(200))");
    return true;
  } catch (SQLException e) {
    if ("X0Y32".equals(e.getSQLState())) {
      return false;
    }
    throw e;
  }
}

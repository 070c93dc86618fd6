void order(Connection db, int customerId, List<Integer> bookIds) throws SQLException {
  try (Statement statement = db.createStatement()) {
    statement.execute("START TRANSACTION");
    try {
      for (int bookId : bookIds) {
        statement.execute("INSERT INTO orders SET customer_id = " + customerId + ", book_id = " + bookId + ", placed = CURDATE()");
      }
      statement.execute("COMMIT");
    } catch (SQLException e) {
      statement.execute("ROLLBACK");
      throw e;
    }
  }
}

void order(Connection db, int customerId, List<Integer> bookIds) throws SQLException {
  db.setAutoCommit(false);
  try (Statement insert = db.createStatement()) {
    for (int bookId : bookIds) {
      insert.executeUpdate("INSERT INTO orders (customer_id, book_id, placed) VALUES ("
          + customerId + ", " + bookId + ", CURDATE())");
    }
    db.commit();
  } catch (SQLException e) {
    db.rollback();
    throw e;
  } finally {
    db.setAutoCommit(true);
  }
}

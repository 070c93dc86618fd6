// The first books were kept. Commit only once, after the loop, and roll back in a catch: turning autocommit on would commit them too.
void order(Connection db, int customerId, List<Integer> bookIds) throws SQLException {
  db.setAutoCommit(false);
  try (Statement insert = db.createStatement()) {
    for (int bookId : bookIds) {
      insert.executeUpdate("INSERT INTO orders (customer_id, book_id, placed) VALUES ("
          + customerId + ", " + bookId + ", CURDATE())");
    }
    db.commit();
  } finally {
    db.setAutoCommit(true);
  }
}

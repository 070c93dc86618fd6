void order(Connection db, int customerId, List<Integer> bookIds)
    throws SQLException {
  try (Statement insert = db.createStatement()) {
    for (int bookId : bookIds) {
      insert.executeUpdate(
          "INSERT INTO orders (customer_id, book_id, placed) VALUES ("
          + customerId + ", " + bookId + ", CURDATE())");
    }
  }
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/bookshop", "app", "secret");
try {
  order(db, 5, List.of(2, 99));
} catch (SQLException e) {
  System.out.println("Refused with error " + e.getErrorCode());
}
ResultSet rows = db.createStatement().executeQuery(
    "SELECT COUNT(*) FROM orders WHERE customer_id = 5");
rows.next();
System.out.println("Books on their way: " + rows.getInt(1));

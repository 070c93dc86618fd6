Optional<BigDecimal> price(String text) {
  try {
    BigDecimal price = new BigDecimal(text);
    boolean fits = price.scale() <= 2 && price.signum() > 0 && price.compareTo(new BigDecimal("1000")) < 0;
    return fits ? Optional.of(price) : Optional.empty();
  } catch (NumberFormatException e) {
    return Optional.empty();
  }
}

void stock(Connection db, Book book) throws SQLException {
  db.setAutoCommit(false);
  try (PreparedStatement insert = db.prepareStatement(
      "INSERT INTO books (title, author_id, shelf, pages, price) VALUES (?, ?, ?, ?, ?)")) {
    insert.setString(1, book.title());
    insert.setObject(2, book.author().isEmpty() ? null : authorId(db, book.author()));
    insert.setString(3, book.shelf());
    insert.setInt(4, book.pages());
    insert.setBigDecimal(5, book.price());
    insert.executeUpdate();
    db.commit();
  } catch (SQLException e) {
    db.rollback();
    throw e;
  } finally {
    db.setAutoCommit(true);
  }
}

// The author was committed before her book was refused. Start the transaction before you call authorId, and roll back on an error.
Optional<BigDecimal> price(String text) {
  try {
    BigDecimal price = new BigDecimal(text);
    return price.scale() <= 2 && price.signum() > 0 && price.intValue() < 1000 ? Optional.of(price) : Optional.empty();
  } catch (NumberFormatException e) {
    return Optional.empty();
  }
}

void stock(Connection db, Book book) throws SQLException {
  PreparedStatement insert = db.prepareStatement("INSERT INTO books VALUES (NULL, ?, ?, ?, ?, ?)");
  insert.setString(1, book.title());
  insert.setObject(2, book.author().isEmpty() ? null : authorId(db, book.author()));
  insert.setString(3, book.shelf());
  insert.setInt(4, book.pages());
  insert.setBigDecimal(5, book.price());
  insert.executeUpdate();
}

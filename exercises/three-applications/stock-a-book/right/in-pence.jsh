Optional<BigDecimal> price(String text) {
  try {
    int pence = new BigDecimal(text).movePointRight(2).intValueExact();
    return pence < 1 || pence > 99999 ? Optional.empty() : Optional.of(BigDecimal.valueOf(pence, 2));
  } catch (NumberFormatException | ArithmeticException e) {
    return Optional.empty();
  }
}

void stock(Connection db, Book book) throws SQLException {
  db.setAutoCommit(false);
  try {
    PreparedStatement insert = db.prepareStatement("INSERT INTO books VALUES (NULL, ?, ?, ?, " + book.pages() + ", ?)");
    insert.setString(1, book.title());
    insert.setNull(2, Types.INTEGER);
    if (!book.author().equals("")) { insert.setInt(2, authorId(db, book.author())); }
    insert.setString(3, book.shelf());
    insert.setObject(4, book.price());
    insert.execute();
    db.commit();
  } finally {
    db.rollback();
    db.setAutoCommit(true);
  }
}

Optional<BigDecimal> price(String text) {
  return Optional.empty();
}

void stock(Connection db, Book book) throws SQLException {
}

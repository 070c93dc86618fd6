function affordable(books, budget) {
  return books
    .filter((book) => book.pence <= budget)
    .sort((a, b) => a.pence - b.pence)
    .map((book) => book.title);
}

// sort rearranges the caller's array. Filter first, or use toSorted.
function affordable(books, budget) {
  books.sort((a, b) => a.pence - b.pence);
  return books.filter((book) => book.pence <= budget).map((book) => book.title);
}

function affordable(books, budget) {
  const titles = [];
  for (const book of books.toSorted((a, b) => a.pence - b.pence)) {
    if (book.pence > budget) break;
    titles.push(book.title);
  }
  return titles;
}

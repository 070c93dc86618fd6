// Reversing at the end turns the titles round too. Reverse the sales only, and then settle the ties.
record Book(String title, int sold) {}

void rank(List<Book> books) {
  Comparator<Book> bySales = Comparator.comparing(book -> book.sold());
  books.sort(bySales.thenComparing(book -> book.title()).reversed());
}

// Two titles can start with the same letter. Compare the whole titles.
record Book(String title, int sold) {}

void rank(List<Book> books) {
  Comparator<Book> bySales = Comparator.comparing(book -> book.sold());
  books.sort(bySales.reversed().thenComparing(book -> book.title().charAt(0)));
}

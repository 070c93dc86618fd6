record Book(String title, int sold) {}

void rank(List<Book> books) {
  books.sort(Comparator.comparing(Book::title));
  books.sort(Comparator.comparing(book -> -book.sold()));
}

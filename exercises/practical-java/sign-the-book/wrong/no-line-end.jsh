// writeString adds no line end, so the names run together. Write "\n" after the name.
int sign(Path book, String name) throws IOException {
  Files.writeString(book, name, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  return Files.readAllLines(book).size();
}

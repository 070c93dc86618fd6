int sign(Path book, String name) throws IOException {
  Files.writeString(book, name + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  return Files.readAllLines(book).size();
}

// Without options, writeString replaces the whole file. Add CREATE and APPEND.
int sign(Path book, String name) throws IOException {
  Files.writeString(book, name + "\n");
  return Files.readAllLines(book).size();
}

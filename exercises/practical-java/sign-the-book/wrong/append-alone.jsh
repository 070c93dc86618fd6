// APPEND by itself needs a file that exists. Add StandardOpenOption.CREATE as well.
int sign(Path book, String name) throws IOException {
  Files.writeString(book, name + "\n", StandardOpenOption.APPEND);
  return Files.readAllLines(book).size();
}

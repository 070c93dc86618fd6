int sign(Path book, String name) throws IOException {
  List<String> names = new ArrayList<>();
  if (Files.exists(book)) { names.addAll(Files.readAllLines(book)); }
  names.add(name);
  Files.write(book, names);
  return names.size();
}

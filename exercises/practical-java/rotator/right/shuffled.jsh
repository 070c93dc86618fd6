String tip(Path folder, Random random) throws IOException {
  List<Path> files;
  try (Stream<Path> all = Files.list(folder)) { files = new ArrayList<>(all.toList()); }
  Collections.shuffle(files, random);
  for (Path file : files) {
    if (file.toString().endsWith(".txt")) { return Files.readString(file); }
  }
  return "Ask us for a tip!";
}

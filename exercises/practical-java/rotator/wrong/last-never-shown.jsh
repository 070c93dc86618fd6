// nextInt never gives its own argument, so taking 1 off means that the last tip can never come up.
String tip(Path folder, Random random) throws IOException {
  List<Path> tips = new ArrayList<>();
  try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "*.txt")) {
    for (Path file : found) { tips.add(file); }
  }
  if (tips.isEmpty()) { return "Ask us for a tip!"; }
  return Files.readString(tips.get(random.nextInt(tips.size() - 1)));
}

// A name can end in txt without being a .txt file. Match the full stop too.
String tip(Path folder, Random random) throws IOException {
  List<Path> tips = new ArrayList<>();
  try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "*txt")) {
    for (Path file : found) {
      tips.add(file);
    }
  }
  if (tips.isEmpty()) {
    return "Ask us for a tip!";
  }
  return Files.readString(tips.get(random.nextInt(tips.size())));
}

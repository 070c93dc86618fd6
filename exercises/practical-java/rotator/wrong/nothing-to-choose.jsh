// With no tips, nextInt is asked to choose among none. Return the standby text before you choose.
String tip(Path folder, Random random) throws IOException {
  List<Path> tips = new ArrayList<>();
  try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "*.txt")) {
    for (Path file : found) {
      tips.add(file);
    }
  }
  return Files.readString(tips.get(random.nextInt(tips.size())));
}

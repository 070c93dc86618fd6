String tip(Path folder, Random random) throws IOException {
  return "";
}

Path sample = Files.createDirectories(Path.of("sample"));
Files.writeString(sample.resolve("one.txt"), "Try the crime shelf.");
Files.writeString(sample.resolve("two.txt"), "Atlases make good presents.");
System.out.println(tip(sample, new Random()));

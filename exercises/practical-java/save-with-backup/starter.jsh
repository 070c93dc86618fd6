void save(Path file, Path backup, String text) throws IOException {
  Files.writeString(file, text);
}

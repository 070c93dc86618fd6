void save(Path file, Path backup, String text) throws IOException {
  if (Files.exists(file)) {
    Files.copy(file, backup, StandardCopyOption.REPLACE_EXISTING);
  }
  Files.writeString(file, text);
}

void save(Path file, Path backup, String text) throws IOException {
  try {
    Files.writeString(backup, Files.readString(file));
  } catch (NoSuchFileException e) {
    // A first save has nothing to back up.
  }
  Files.writeString(file, text);
}

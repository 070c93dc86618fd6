// The backup gets the new text. Copy before you write.
void save(Path file, Path backup, String text) throws IOException {
  Files.writeString(file, text);
  Files.copy(file, backup, StandardCopyOption.REPLACE_EXISTING);
}

// copy refuses to overwrite an older backup. Add StandardCopyOption.REPLACE_EXISTING.
void save(Path file, Path backup, String text) throws IOException {
  if (Files.exists(file)) { Files.copy(file, backup); }
  Files.writeString(file, text);
}

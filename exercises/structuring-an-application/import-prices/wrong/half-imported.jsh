// The lines before the bad one were kept. Do the work in a transaction, and roll it back before you return.
int importPrices(Connection db, Path file) throws IOException, SQLException {
  List<String> lines = Files.readAllLines(file);
  PreparedStatement update = db.prepareStatement("UPDATE books SET price = ? / 100 WHERE id = ?");
  for (int i = 0; i < lines.size(); i++) {
    if (lines.get(i).isBlank()) { continue; }
    String[] parts = lines.get(i).split(",");
    try {
      update.setInt(1, Integer.parseInt(parts[1]));
      update.setInt(2, Integer.parseInt(parts[0]));
      if (parts.length > 2 || update.executeUpdate() == 0) { return i + 1; }
    } catch (RuntimeException | SQLException e) {
      return i + 1;
    }
  }
  return 0;
}

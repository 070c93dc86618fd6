boolean apply(PreparedStatement update, String line) throws SQLException {
  String[] parts = line.split(",");
  if (parts.length != 2) {
    return false;
  }
  try {
    int pence = Integer.parseInt(parts[1]);
    update.setInt(1, pence);
    update.setInt(2, Integer.parseInt(parts[0]));
    return pence > 0 && update.executeUpdate() == 1;
  } catch (NumberFormatException e) {
    return false;
  }
}

int importPrices(Connection db, Path file) throws IOException, SQLException {
  List<String> lines = Files.readAllLines(file);
  db.setAutoCommit(false);
  try (PreparedStatement update = db.prepareStatement("UPDATE books SET price = ? / 100 WHERE id = ?")) {
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !apply(update, lines.get(i))) {
        return i + 1;
      }
    }
    db.commit();
    return 0;
  } finally {
    db.rollback(); // After the commit, this finds nothing to undo.
    db.setAutoCommit(true);
  }
}

int importPrices(Connection db, Path file) throws IOException, SQLException {
  Map<Integer, Integer> prices = new HashMap<>();
  Statement statement = db.createStatement();
  int number = 0;
  for (String line : Files.readAllLines(file)) {
    number++;
    if (line.isBlank()) { continue; }
    try {
      int id = Integer.parseInt(line.substring(0, line.indexOf(',')));
      int pence = Integer.parseInt(line.substring(line.indexOf(',') + 1));
      if (pence < 1 || !statement.executeQuery("SELECT 1 FROM books WHERE id = " + id).next()) { return number; }
      prices.put(id, pence);
    } catch (RuntimeException e) {
      return number;
    }
  }
  for (int id : prices.keySet()) {
    statement.executeUpdate("UPDATE books SET price = " + prices.get(id) / 100.0 + " WHERE id = " + id);
  }
  return 0;
}

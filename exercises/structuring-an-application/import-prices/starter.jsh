int importPrices(Connection db, Path file) throws IOException, SQLException {
  List<String> lines = Files.readAllLines(file);
  return 0;
}

Path file = Path.of("prices.csv");
Files.writeString(file, "1,950\n\n4,1250\n");
Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/bookshop", "app", "secret");
System.out.println("Bad line: " + importPrices(db, file));
ResultSet rows = db.createStatement().executeQuery(
    "SELECT id, price FROM books WHERE id IN (1, 4)");
while (rows.next()) {
  System.out.println(rows.getInt("id") + " costs " + rows.getString("price"));
}

List<String> stationPage(Connection db, int page, int size) throws SQLException {
  List<String> names = new ArrayList<>();
  return names;
}

Connection db = DriverManager.getConnection("jdbc:derby:rentals");
System.out.println(stationPage(db, 2, 3));

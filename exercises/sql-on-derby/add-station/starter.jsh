int addStation(Connection db, String name, int docks) throws SQLException {
  return 0;
}

Connection db = DriverManager.getConnection("jdbc:derby:rentals");
System.out.println(addStation(db, "Airport", 10));

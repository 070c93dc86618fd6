List<Integer> riderIds(Connection db, String lastName) throws SQLException {
  List<Integer> ids = new ArrayList<>();
  return ids;
}

Connection db = DriverManager.getConnection("jdbc:derby:rentals");
System.out.println(riderIds(db, "berg"));

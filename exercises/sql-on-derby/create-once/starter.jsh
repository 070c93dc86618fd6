boolean createNotes(Connection db) throws SQLException {
  return false;
}

Connection db = DriverManager.getConnection("jdbc:derby:rentals");
System.out.println(createNotes(db));
System.out.println(createNotes(db));

List<String> find(Connection db, String text, String shelf, int maxPounds)
    throws SQLException {
  List<String> titles = new ArrayList<>();
  return titles;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/bookshop", "app", "secret");
System.out.println(find(db, "", "crime", 10));
System.out.println(find(db, "O'Farrow", "", 0));

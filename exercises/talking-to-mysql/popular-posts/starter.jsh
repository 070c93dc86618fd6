List<String> popular(Connection db, int likes) throws SQLException {
  List<String> titles = new ArrayList<>();
  return titles;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(popular(db, 8));

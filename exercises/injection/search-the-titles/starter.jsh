List<String> search(Connection db, String text) throws SQLException {
  List<String> titles = new ArrayList<>();
  return titles;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(search(db, "ro"));
System.out.println(search(db, "_"));

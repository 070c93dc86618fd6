String townOf(Connection db, int id) throws SQLException {
  return "nobody";
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(townOf(db, 2));

boolean like(Connection db, int id) throws SQLException {
  return false;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(like(db, 5));

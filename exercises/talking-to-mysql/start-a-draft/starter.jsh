int startDraft(Connection db, int memberId) throws SQLException {
  return -1;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(startDraft(db, 4));

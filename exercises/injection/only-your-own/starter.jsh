boolean rename(Connection db, int memberId, String postId, String title)
    throws SQLException {
  return false;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println("His own: " + rename(db, 1, "2", "Snails, in fact"));
System.out.println("O'Neill's: " + rename(db, 1, "3", "Mouldy rhubarb"));

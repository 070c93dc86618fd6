int run(Connection db, String[] args) throws SQLException {
  System.err.println("Usage: java Prune LIKES [--dry-run]");
  return 2;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println("Exit code " + run(db, new String[] {"5", "--dry-run"}));

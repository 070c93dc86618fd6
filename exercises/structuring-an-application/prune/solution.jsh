int usage() {
  System.err.println("Usage: java Prune LIKES [--dry-run]");
  return 2;
}

int run(Connection db, String[] args) throws SQLException {
  boolean dry = args.length == 2 && args[1].equals("--dry-run");
  if (args.length != 1 && !dry) {
    return usage();
  }
  try (Statement statement = db.createStatement()) {
    String unloved = "FROM posts WHERE likes < " + Integer.parseInt(args[0]);
    if (dry) {
      ResultSet rows = statement.executeQuery("SELECT COUNT(*) " + unloved);
      rows.next();
      System.out.println("Would delete " + rows.getInt(1));
    } else {
      System.out.println("Deleted " + statement.executeUpdate("DELETE " + unloved));
    }
    return 0;
  } catch (NumberFormatException e) {
    return usage();
  }
}

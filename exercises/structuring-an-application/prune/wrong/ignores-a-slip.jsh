// A misspelt --dry-run has just deleted posts for real. Refuse any second argument that you do not know.
int run(Connection db, String[] args) throws SQLException {
  if (args.length == 0 || args.length > 2) { return 2; }
  int likes;
  try { likes = Integer.parseInt(args[0]); } catch (NumberFormatException e) { return 2; }
  if (args.length == 2 && args[1].equals("--dry-run")) {
    ResultSet rows = db.createStatement().executeQuery("SELECT COUNT(*) FROM posts WHERE likes < " + likes);
    rows.next();
    System.out.println("Would delete " + rows.getInt(1));
  } else {
    System.out.println("Deleted " + db.createStatement().executeUpdate("DELETE FROM posts WHERE likes < " + likes));
  }
  return 0;
}

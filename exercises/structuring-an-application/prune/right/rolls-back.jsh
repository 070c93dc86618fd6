int run(Connection db, String[] args) throws SQLException {
  if (args.length == 0 || args.length > 2 || (args.length == 2 && !"--dry-run".equals(args[1]))) { return 2; }
  int likes;
  try { likes = Integer.parseInt(args[0]); } catch (NumberFormatException e) { return 2; }
  db.setAutoCommit(false);
  int count = db.createStatement().executeUpdate("DELETE FROM posts WHERE likes < " + likes);
  if (args.length == 2) { db.rollback(); }
  db.setAutoCommit(true);
  System.out.println((args.length == 2 ? "Would delete " : "Deleted ") + count);
  return 0;
}

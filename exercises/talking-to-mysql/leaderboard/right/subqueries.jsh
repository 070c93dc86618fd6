record Standing(String name, int posts, int likes) {}

List<Standing> leaderboard(Connection db) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery("SELECT name, (SELECT COUNT(*) FROM posts WHERE member_id = m.id),"
      + " (SELECT SUM(likes) FROM posts WHERE member_id = m.id) FROM members m");
  List<Standing> standings = new ArrayList<>();
  while (rows.next()) {
    standings.add(new Standing(rows.getString(1), rows.getInt(2), rows.getInt(3)));
  }
  standings.sort(Comparator.comparing(Standing::likes).reversed().thenComparing(Standing::name));
  return standings;
}

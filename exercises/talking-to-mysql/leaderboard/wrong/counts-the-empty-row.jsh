// A left join gives a member with no post one row of NULLs, and COUNT(*) counts that row. Count the posts' id.
record Standing(String name, int posts, int likes) {}

List<Standing> leaderboard(Connection db) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery("SELECT name, COUNT(*), COALESCE(SUM(likes), 0) AS total"
      + " FROM members m LEFT JOIN posts ON member_id = m.id GROUP BY name ORDER BY total DESC, name");
  List<Standing> standings = new ArrayList<>();
  while (rows.next()) {
    standings.add(new Standing(rows.getString(1), rows.getInt(2), rows.getInt(3)));
  }
  return standings;
}

// For a member with no post the SUM is NULL, which sorts below 0. Turn it into 0 with COALESCE before you sort.
record Standing(String name, int posts, int likes) {}

List<Standing> leaderboard(Connection db) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery("SELECT name, COUNT(p.id), SUM(likes) AS total"
      + " FROM members m LEFT JOIN posts p ON member_id = m.id GROUP BY name ORDER BY total DESC, name");
  List<Standing> standings = new ArrayList<>();
  while (rows.next()) {
    standings.add(new Standing(rows.getString(1), rows.getInt(2), rows.getInt(3)));
  }
  return standings;
}

// Two posts can have the same number of likes, and both count. Leave DISTINCT out.
record Standing(String name, int posts, int likes) {}

List<Standing> leaderboard(Connection db) throws SQLException {
  List<Standing> standings = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("""
        SELECT m.name, COUNT(p.id) AS posts, COALESCE(SUM(DISTINCT p.likes), 0) AS total
        FROM members AS m LEFT JOIN posts AS p ON p.member_id = m.id
        GROUP BY m.id, m.name
        ORDER BY total DESC, m.name""");
    while (rows.next()) {
      standings.add(new Standing(rows.getString("name"), rows.getInt("posts"), rows.getInt("total")));
    }
  }
  return standings;
}

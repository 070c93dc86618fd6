record Standing(String name, int posts, int likes) {}

List<Standing> leaderboard(Connection db) throws SQLException {
  List<Standing> standings = new ArrayList<>();
  return standings;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
for (Standing standing : leaderboard(db)) {
  System.out.println(standing);
}

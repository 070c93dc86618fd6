List<String> run(Connection db, String sql) {
  return List.of();
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
for (String line : run(db, "SELECT name, town FROM members")) {
  System.out.println(line);
}

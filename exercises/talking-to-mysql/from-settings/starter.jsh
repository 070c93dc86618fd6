Connection connect(Path file) throws IOException, SQLException {
  return DriverManager.getConnection(
      "jdbc:mysql://localhost/forum", "app", "secret");
}

Path file = Path.of("forum.properties");
Files.writeString(
    file, "db.port=3307\ndb.name=forum\ndb.user=app\ndb.password=secret\n");
try (Connection db = connect(file)) {
  System.out.println(db.getMetaData().getURL());
}

// The user and the password are settings too. Read them from the file, as you read the host.
Connection connect(Path file) throws IOException, SQLException {
  Properties settings = new Properties();
  try (Reader in = Files.newBufferedReader(file)) {
    settings.load(in);
  }
  String url = "jdbc:mysql://" + settings.getProperty("db.host", "localhost")
      + ":" + settings.getProperty("db.port", "3306")
      + "/" + settings.getProperty("db.name");
  return DriverManager.getConnection(url, "app", "secret");
}

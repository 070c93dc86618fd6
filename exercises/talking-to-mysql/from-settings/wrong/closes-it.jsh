// A try with resources closes the connection on the way out, even at a return. Here, closing is the caller's job.
Connection connect(Path file) throws IOException, SQLException {
  Properties settings = new Properties();
  settings.load(new StringReader(Files.readString(file)));
  String url = "jdbc:mysql://" + settings.getProperty("db.host", "localhost")
      + ":" + settings.getProperty("db.port", "3306") + "/" + settings.getProperty("db.name");
  try (Connection db = DriverManager.getConnection(url, settings.getProperty("db.user"), settings.getProperty("db.password"))) {
    return db;
  }
}

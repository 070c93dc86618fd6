Connection connect(Path file) throws IOException, SQLException {
  Properties p = new Properties();
  p.setProperty("db.host", "localhost");
  p.setProperty("db.port", "3306");
  p.load(new StringReader(Files.readString(file)));
  String url = "jdbc:mysql://%s:%s/%s".formatted(p.get("db.host"), p.get("db.port"), p.get("db.name"));
  return DriverManager.getConnection(url, p.getProperty("db.user"), p.getProperty("db.password"));
}

String setting(String name) throws IOException {
  Properties settings = new Properties();
  settings.load(new StringReader(printed()));
  return settings.getProperty(name, "(not set)");
}

@Test @DisplayName("db.host names the real host")
void host() throws IOException { assertEquals("db.books.example", setting("db.host")); }

@Test @DisplayName("db.user names the real user")
void user() throws IOException { assertEquals("website", setting("db.user")); }

@Test @DisplayName("db.port is set")
void port() throws IOException { assertEquals("3307", setting("db.port")); }

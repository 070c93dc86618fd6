Connection connectWith(String lines) throws Exception {
  Path file = Path.of("site.properties");
  Files.writeString(file, "# The forum\n" + lines + "db.user=app\ndb.password=secret\n");
  return connect(file);
}

@Test @DisplayName("The connection is still open")
void open() throws Exception {
  assertFalse(connectWith("db.name=forum\n").isClosed(), "The connection that you return is closed already.");
}

@Test @DisplayName("The address is made from the settings")
void given() throws Exception {
  Connection db = connectWith("db.host=db.example\ndb.port=3307\ndb.name=forum\n");
  assertEquals("jdbc:mysql://db.example:3307/forum", db.getMetaData().getURL());
  SQLException unknown = assertThrows(SQLException.class, () -> connectWith("db.name=attic\n"),
      "With db.name=attic there is no such database");
  assertEquals(1049, unknown.getErrorCode());
}

@Test @DisplayName("A missing host or port gets its usual value")
void defaults() throws Exception {
  assertEquals("jdbc:mysql://localhost:3306/forum", connectWith("db.name=forum\n").getMetaData().getURL());
}

@Test @DisplayName("The host and the port can each be missing alone")
void oneMissing() throws Exception {
  assertEquals("jdbc:mysql://db.example:3306/forum", connectWith("db.name = forum\ndb.host = db.example\n").getMetaData().getURL());
  assertEquals("jdbc:mysql://localhost:3307/forum", connectWith("#db.host=old\ndb.port=3307\ndb.name=forum\n").getMetaData().getURL());
}

@Test @DisplayName("The user and the password come from the file too")
void account() throws Exception {
  connect(Files.writeString(Path.of("other.properties"), "db.name=forum\ndb.user=website\ndb.password=two-trowels\n"));
  assertEquals("website:two-trowels", lastAccount(), "The user and password that you gave to getConnection");
}

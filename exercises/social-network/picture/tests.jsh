Browser theo = new Browser();

@BeforeEach void logIn() {
  theo.get("/log-in").submit("name", "theo", "password", "open-sesame");
}

Page upload(String type, byte[] content) {
  return theo.get("/profile").submit("picture", file("me", type, content));
}

@Test void keepsTheLatestPicture() {
  assertEquals("/no-picture.svg", theo.get("/picture?name=theo").address());
  assertEquals("/profile", upload("image/png", new byte[] {-119, 80}).address(), "The browser ends up at the wrong address");
  upload("image/jpeg", new byte[] {-1, -40, 0});
  Page picture = theo.get("/picture?name=theo");
  assertEquals("image/jpeg", picture.type(), "The type is wrong");
  assertArrayEquals(new byte[] {-1, -40, 0}, picture.bytes(), "The picture must come back as it was uploaded");
}

@Test void refusesOtherTypes() {
  assertEquals(400, upload("image/svg+xml", new byte[9]).status(), "The status is wrong");
  assertEquals("0", value("SELECT COUNT(*) FROM pictures"), "The number of pictures is wrong");
}

@Test void takesUpTo100000Bytes() {
  assertEquals(400, upload("image/png", new byte[100_001]).status(), "The status is wrong");
  upload("image/png", new byte[100_000]);
  assertEquals(List.of("2, 100000"), rows("SELECT member_id, LENGTH(content) FROM pictures"), "The owner or the size of the stored picture is wrong");
}

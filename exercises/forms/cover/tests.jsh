Browser visitor = new Browser();

Page upload(String name, String type, int size) {
  byte[] bytes = new byte[size];
  Arrays.fill(bytes, (byte) 0x89);
  return visitor.get("/window.html").submit("picture", file(name, type, bytes));
}

@Test void showsTheNewCover() {
  assertEquals(404, visitor.get("/cover").status(), "The status is wrong");
  assertEquals("/window.html", upload("heron.png", "image/png", 3).address(), "The browser ends up at the wrong address");
  assertArrayEquals(new byte[] {-119, -119, -119}, visitor.get("/cover").bytes(), "/cover must give the bytes that were uploaded");
}

@Test void refusesAnotherType() {
  upload("heron.png", "image/png", 3);
  assertEquals(415, upload("trap.png", "text/html", 9).status(), "The status is wrong");
  assertEquals(3, visitor.get("/cover").bytes().length, "The old cover of 3 bytes should still be there");
}

@Test void takesUpTo100000Bytes() {
  assertEquals(200, upload("large.png", "image/png", 100_000).status(), "The status is wrong");
  assertEquals(413, upload("larger.png", "image/png", 100_001).status(), "The status is wrong");
  assertEquals(100_000, visitor.get("/cover").bytes().length, "The size of the cover is wrong");
}

@Test void looksAtTheTypeBeforeTheSize() {
  assertEquals(415, upload("film.gif", "image/gif", 100_001).status(), "The status is wrong");
}

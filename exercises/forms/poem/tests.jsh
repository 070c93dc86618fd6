Page form() {
  return new Browser().get("/poem");
}

@Test void countsTheLines() {
  assertEquals("tide.txt has 3 lines.",
      form().submit("poem", file("tide.txt", "text/plain", "Low water.\nOne heron\nminds the shop.\n")).text("p"));
  assertEquals("été.txt has 2 lines.", form().submit("poem", file("été.txt", "text/plain", "Hot.\r\nToo hot.")).text("p"));
}

@Test void refusesAFormWithNoFile() {
  assertEquals(400, form().submit().status(), "The status is wrong");
}

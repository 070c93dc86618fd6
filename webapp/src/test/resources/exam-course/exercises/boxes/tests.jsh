@Test
void answers() {
  assertTrue(new Browser().get("/box").text().contains("27"));
}

@Test
void answers() {
  assertTrue(new Browser().get("/exam").text().contains("is the answer"));
}

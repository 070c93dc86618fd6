Browser guest = new Browser();

List<String> added() {
  return rows("SELECT text FROM remarks WHERE id > 1");
}

@Test void addsTheRemark() {
  guest.get("/guests").submit("remark", " Tea & Tolstoy, I'll be back ");
  assertEquals(List.of("Tea & Tolstoy, I'll be back"), added(), "The new rows are wrong");
}

@Test void addsNothingOnAReload() {
  Page after = guest.get("/guests").submit("remark", "Lovely");
  guest.reload();
  assertEquals(List.of("Lovely"), added(), "One press and one reload should leave one new row");
  assertEquals("/guests", after.address(), "The browser ends up at the wrong address");
}

@Test void refusesAnEmptyRemark() {
  assertEquals(400, guest.post("/sign", "remark", "  ").status(), "The status is wrong");
  assertEquals(400, guest.post("/sign").status(), "The status is wrong");
  assertEquals(List.of(), added(), "Nothing should be added");
}

@Test void takesUpTo80Characters() {
  assertEquals(400, guest.post("/sign", "remark", "a".repeat(81)).status(), "The status is wrong");
  guest.post("/sign", "remark", "a".repeat(80));
  assertEquals(1, added().size(), "The number of new rows is wrong");
}

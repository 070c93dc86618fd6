Browser visitor = new Browser();

void expect(boolean free, String name) {
  String reply = visitor.get("/name-free", "name", name).body().strip();
  String wanted = "{\"free\": " + free + "}";
  if (!reply.replaceAll("\\s", "").equals(wanted.replace(" ", ""))) {
    fail("Expected " + wanted + " but got " + (reply.isEmpty() ? "nothing" : reply));
  }
}

@Test void saysThatItIsJson() {
  assertEquals("application/json", visitor.get("/name-free?name=kit").type(), "The content type is wrong");
}

@Test void knowsWhoHasJoined() {
  expect(false, "mina");
  expect(true, "min");
  visitor.get("/sign-up").submit("name", "min", "password", "long enough");
  expect(false, "min");
}

@Test void refusesANameOfTheWrongShape() {
  for (String name : List.of("", "jo", "Kit", " kit", "seventeenletters1")) {
    expect(false, name);
  }
  expect(true, "sixteenletters16");
}

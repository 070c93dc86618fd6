Page menu() {
  return new Browser().get("/menu.html");
}

@Test void chargesForAPlainSandwich() {
  assertEquals("That is 350p.", menu().submit().text("p"));
}

@Test void chargesForEachExtra() {
  assertEquals("That is 395p.", menu().submit("extra", "salad").text("p"));
  assertEquals("That is 485p.", menu().submit("extra", "pickle", "extra", "salad", "extra", "crisps").text("p"));
}

@Test void chargesForToasting() {
  assertEquals("That is 380p.", menu().submit("toasted", "on").text("p"));
  assertEquals("That is 425p.", menu().submit("toasted", "on", "extra", "crisps").text("p"));
}

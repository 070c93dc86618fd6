Page form() {
  return new Browser().get("/sandwich");
}

@Test void hasEachKindOfField() {
  form().element("select[name=filling]");
  form().element("input[type=radio][name=bread]");
  form().element("input[type=checkbox][name=extra]");
  form().element("input[type=hidden][name=table]");
}

@Test void startsWithTheDefaults() {
  assertEquals("cheese", form().value("filling"), "The filling starts wrong");
  assertEquals("brown", form().value("bread"), "The bread starts wrong");
  assertEquals(List.of(), form().values("extra"), "No extra should be ticked");
}

@Test void sendsTheChoices() {
  assertEquals("filling = [egg] bread = [white] extra = [pickle, salad] table = [9]",
      form().submit("filling", "egg", "bread", "white", "extra", "pickle", "extra", "salad").text());
  assertEquals("filling = [ham] bread = [brown] extra = null table = [9]", form().submit("filling", "ham").text());
}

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

@Test void offersTheChoicesAndNoOthers() {
  Page form = form();
  assertEquals(3, form.html().select("select[name=filling] option:not([disabled])").size(), "The number of fillings is wrong");
  assertFalse(form.has("select[multiple]"), "The visitor must pick one filling.");
  assertEquals(2, form.html().select("input[type=radio][name=bread]").size(), "The number of radio buttons for bread is wrong");
  assertEquals(2, form.html().select("input[type=checkbox][name=extra]").size(), "The number of boxes for extra is wrong");
  form.element("form button:not([type=button], [type=reset]), form input[type=submit]");
}

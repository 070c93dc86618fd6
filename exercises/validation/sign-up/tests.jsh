private void check(String field, boolean good, String... values) {
  for (String value : values) {
    Map<String, String> form = new HashMap<>(Map.of("name", "ada", "age", "36", "plan", "free"));
    form.put(field, new String(value));
    assertEquals(good ? List.of() : List.of(field), badFields(form), "With " + field + " as \"" + value + "\", and the rest good");
  }
}

@Test void acceptsGoodForms() {
  check("name", true, "zoe", "bartholomews", " ada ");
  check("age", true, "13", "120", " 36 ", "036");
  check("plan", true, "free", "paid");
}

@Test void refusesBadNames() {
  check("name", false, "bo", "bartholomewss", "Ada", "ada1", "bo li", "");
}

@Test void refusesBadAges() {
  check("age", false, "12", "121", "-20", "+20", "ten", "", "0036", "99999999999");
}

@Test void refusesOtherPlans() {
  check("plan", false, "gold", "Free", "freed", "free ", "");
}

@Test void reportsEveryMissingField() {
  assertEquals(List.of("name", "age", "plan"), badFields(new HashMap<>()), "With an empty form");
}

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

@Test void knowsEveryAge() {
  for (int age = 0; age <= 220; age++) {
    check("age", age >= 13 && age <= 120, "" + age);
  }
  check("age", false, "3 6", "36.0", "1e2", "36y", "999", "٣٦");
}

@Test void knowsEveryCharacterOfAName() {
  for (char c = '!'; c <= '~'; c++) {
    check("name", c >= 'a' && c <= 'z', c + "da", "ad" + c);
  }
  check("name", true, "  bartholomews  ");
  check("name", false, " bo ", "   ", "zoë");
}

@Test void wantsTheWholePlan() {
  check("plan", false, " paid", "PAID", "unpaid", "pai", "ree", "freepaid");
}

@Test void reportsAnyMixtureInOrder() {
  List<String> fields = List.of("name", "age", "plan");
  for (int mixture = 0; mixture < 27; mixture++) {
    Map<String, String> form = new HashMap<>(Map.of("name", "ada", "age", "36", "plan", "paid", "town", "Hull"));
    List<String> bad = new ArrayList<>();
    for (int i = 0, rest = mixture; i < 3; i++, rest /= 3) {
      if (rest % 3 > 0) {
        bad.add(fields.get(i));
        form.put(fields.get(i), "?");
      }
      if (rest % 3 == 2) {
        form.remove(fields.get(i));
      }
    }
    assertEquals(bad, badFields(new HashMap<>(form)), "With the form " + form);
  }
}

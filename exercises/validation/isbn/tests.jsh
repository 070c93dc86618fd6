private void check(boolean good, String... texts) {
  for (String text : texts) {
    assertEquals(good, isIsbn(text), "isIsbn(\"" + text + "\")");
  }
}

@Test void acceptsGoodNumbers() {
  check(true, "9781000000009", "9791000000008", "9781234567897", "9780000000040");
}

@Test void ignoresHyphensAndSpaces() {
  check(true, "978-1-00000-000-9", " 978 1234-56789 7");
}

@Test void noticesAWrongDigit() {
  check(false, "9781000000008", "9781000000004", "9781234567987", "9781234667897");
}

@Test void refusesOtherShapes() {
  check(false, "", "978000000004", "97810000000090", "9771000000000", "978100000000X", "978.1000000009");
}

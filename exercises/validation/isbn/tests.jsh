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

@Test void acceptsOneLastDigitInTen() {
  for (int last = 0; last <= 9; last++) {
    check(last == 7, "978123456789" + last);
    check(last == 0, "979999999999" + last);
  }
}

@Test void refusesOtherStartsWithAGoodTotal() {
  check(false, "9700000000000", "9771000000000", "9880000000005", "8780000000003", "0000000000000", "0978000000004");
}

@Test void ignoresNothingElse() {
  check(true, "--9-7 8  1000000009- ");
  for (char c : "x_.,/+:".toCharArray()) {
    check(false, "978" + c + "1000000009", c + "9781000000009", "9781000000009" + c);
  }
  check(false, "9781:00000009", "9781٠00000009");
}

/** The first of the learner's tests to fail on a version with these limits, or an empty text. */
String failure(int lightest, int letter, int packet) throws Exception {
  version = grams -> {
    if (grams < lightest) {
      throw new IllegalArgumentException("Nothing to send");
    }
    return grams <= letter ? 150 : grams <= packet ? 320 : 595;
  };
  return firstFailure(PostageTest.class);
}

void catches(int lightest, int letter, int packet, String fault) throws Exception {
  String wrongly = failure(1, 100, 750);
  assertTrue(wrongly.isEmpty(), "A test of yours fails on the right version. It is " + wrongly);
  assertFalse(failure(lightest, letter, packet).isEmpty(), "All your @Test methods pass on a version that " + fault + ".");
}

@Test @DisplayName("Slips at the lightest weight are caught")
void lightest() throws Exception {
  catches(0, 100, 750, "accepts an empty envelope");
  catches(2, 100, 750, "refuses the very lightest letter");
  version = grams -> {
    if (grams < 1) {
      throw new IllegalStateException("Nothing to send");
    }
    return grams <= 100 ? 150 : grams <= 750 ? 320 : 595;
  };
  assertFalse(firstFailure(PostageTest.class).isEmpty(), "All your @Test methods pass on a version that throws the wrong exception.");
}

@Test @DisplayName("Slips between 150 and 320 pence are caught")
void letters() throws Exception {
  catches(1, 99, 750, "raises the price a gram too early");
  catches(1, 101, 750, "raises the price a gram too late");
}

@Test @DisplayName("Slips between 320 and 595 pence are caught")
void packets() throws Exception {
  catches(1, 100, 749, "raises the price a gram too early");
  catches(1, 100, 751, "raises the price a gram too late");
}

@Test @DisplayName("A wrong price is caught")
void prices() throws Exception {
  for (int price : new int[] {150, 320, 595}) {
    version = grams -> {
      if (grams < 1) {
        throw new IllegalArgumentException("Nothing to send");
      }
      int right = grams <= 100 ? 150 : grams <= 750 ? 320 : 595;
      return right == price ? right + 5 : right;
    };
    assertFalse(firstFailure(PostageTest.class).isEmpty(), "All your @Test methods pass on a version that charges " + (price + 5) + " in place of " + price + ".");
  }
}

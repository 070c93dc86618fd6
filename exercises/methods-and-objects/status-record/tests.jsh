@Test @DisplayName("1. 400 and 599 are failures")
void failures() {
  assertTrue(new Status(400, "Bad Request").failed(), "400 should count as failed.");
  assertTrue(new Status(599, "Last").failed(), "599 should count as failed.");
}

@Test @DisplayName("1. 100 and 399 are not")
void successes() {
  assertFalse(new Status(100, "Continue").failed(), "100 should not count as failed.");
  assertFalse(new Status(399, "Elsewhere").failed(), "399 should not count as failed.");
}

@Test @DisplayName("2. A status prints as a status line")
void text() {
  assertEquals("HTTP/1.1 404 Not Found", "" + new Status(404, "Not Found"));
  assertEquals("HTTP/1.1 200 OK", "" + new Status(200, "OK"));
}

@Test @DisplayName("3. The codes 99 and 600 are refused")
void refuses() {
  assertThrows(IllegalArgumentException.class, () -> new Status(99, "Low"));
  assertThrows(IllegalArgumentException.class, () -> new Status(600, "High"));
}

@Test @DisplayName("1 and 2. Every code from 100 to 599 works")
void everyCode() {
  for (int code = 100; code <= 599; code++) {
    Status status = new Status(code, "some Words");
    assertEquals(code >= 400, status.failed(), "failed() for the code " + code);
    assertEquals("HTTP/1.1 " + code + " some Words", "" + status);
  }
}

@Test @DisplayName("3. So are codes far outside")
void farOutside() {
  for (int code : new int[] {-404, 0, 999, 1000}) {
    assertThrows(IllegalArgumentException.class, () -> new Status(code, "Odd"), "The code is " + code);
  }
}

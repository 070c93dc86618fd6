import java.time.*;

@Test @DisplayName("1. A morning in December")
void morning() { assertEquals("31/12 08:30 200 /", logLine(LocalDateTime.of(2025, 12, 31, 8, 30, 59), 200, "/")); }

@Test @DisplayName("1. An afternoon in May")
void afternoon() {
  assertEquals("09/05 14:07 404 /unicorns.html", logLine(LocalDateTime.of(2025, 5, 9, 14, 7), 404, "/unicorns.html"));
}

@Test @DisplayName("1. Midnight, and a path with a per cent sign")
void midnight() { assertEquals("01/01 00:00 302 /a%20b", logLine(LocalDateTime.of(2026, 1, 1, 0, 0), 302, "/a%20b")); }

@Test @DisplayName("2. Line ends in the path are replaced")
void forged() { assertEquals("02/03 10:15 404 /a?b?", logLine(LocalDateTime.of(2025, 3, 2, 10, 15), 404, "/a\nb\n")); }

@Test @DisplayName("1. Every hour of the day")
void hours() {
  for (int hour = 0; hour < 24; hour++) {
    assertEquals("10/10 %02d:59 500 /A".formatted(hour), logLine(LocalDateTime.of(2024, 10, 10, hour, 59, 59), 500, "/A"));
  }
}

@Test @DisplayName("2. Each line end gives one ?, and nothing else in the path changes")
void onlyLineEnds() {
  assertEquals("02/03 10:15 404 ?/a?? b\\n$1 ", logLine(LocalDateTime.of(2025, 3, 2, 10, 15), 404, "\n/a\n\n b\\n$1 "));
}

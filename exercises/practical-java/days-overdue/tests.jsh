@Test @DisplayName("1. The next day is 1 day overdue")
void nextDay() { assertEquals(1, overdue("2025-05-08", "2025-05-09")); }

@Test @DisplayName("1. Days are counted across the end of a month")
void month() { assertEquals(9, overdue("2025-04-30", "2025-05-09")); }

@Test @DisplayName("1. Days are counted across a new year and a leap day")
void year() { assertEquals(61, overdue("2023-12-31", "2024-03-01")); }

@Test @DisplayName("2. The due date itself is not overdue")
void onTheDay() { assertEquals(0, overdue("2025-05-09", "2025-05-09")); }

@Test @DisplayName("2. Nor is an earlier day")
void early() { assertEquals(0, overdue("2025-05-09", "2025-04-30")); }

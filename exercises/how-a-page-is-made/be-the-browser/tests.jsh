String line(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip(); }

@Test @DisplayName("The first line asks for /events.html")
void path() { assertTrue(line(1).equals("GET /events.html HTTP/1.1"), "Your first line is \"" + line(1) + "\"."); }

@Test @DisplayName("The second line names the library's server")
void host() { assertTrue(line(2).equalsIgnoreCase("Host: library.example"), "Your second line is \"" + line(2) + "\"."); }

String line(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip(); }

@Test @DisplayName("The status is a redirect")
void status() { assertTrue(line(1).equalsIgnoreCase("HTTP/1.1 302 Found"), "Your status line is \"" + line(1) + "\"."); }

@Test @DisplayName("A header leads to the search for rye bread")
void location() {
  assertTrue(
      line(2).matches("(?i:Location): */search\\?q=rye(\\+|%20)bread"),
      line(2).isEmpty() ? "There is no header yet." : "Your header is \"" + line(2) + "\".");
}

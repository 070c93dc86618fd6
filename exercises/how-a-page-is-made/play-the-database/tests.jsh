String line(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip(); }

@Test @DisplayName("The heading is the title of the book with the id 4")
void heading() { assertTrue(line(1).equals("<h1>Slow Trains East</h1>"), "Your heading is \"" + line(1) + "\"."); }

@Test @DisplayName("The paragraph says how many copies of it are left")
void copies() { assertTrue(line(2).equals("<p>Copies left: 7</p>"), "Your paragraph is \"" + line(2) + "\"."); }

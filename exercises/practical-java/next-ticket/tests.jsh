@Test @DisplayName("1. With no file, the tickets are 1, 2 and 3")
void fromNothing() throws Exception {
  Path counter = Path.of("poetry.txt");
  assertEquals(1, nextTicket(counter, 30));
  assertEquals(2, nextTicket(counter, 30));
  assertEquals(3, nextTicket(counter, 30));
}

@Test @DisplayName("2. After \" 41\" and a line end comes 42, which is stored")
void edited() throws Exception {
  Path counter = Files.writeString(Path.of("crime.txt"), " 41\n");
  assertEquals(42, nextTicket(counter, 50));
  assertEquals("42", Files.readString(counter).strip());
}

@Test @DisplayName("3. The last of 20 seats is sold, and no more")
void full() throws Exception {
  Path counter = Files.writeString(Path.of("travel.txt"), "19");
  assertEquals(20, nextTicket(counter, 20));
  assertThrows(IllegalStateException.class, () -> nextTicket(counter, 20));
  assertEquals("20", Files.readString(counter).strip());
}

@Test @DisplayName("3. With 25 sold, a move to a room of 20 sells no more")
void overfull() throws Exception {
  Path counter = Files.writeString(Path.of("cookery.txt"), "25");
  assertThrows(IllegalStateException.class, () -> nextTicket(counter, 20));
}

@Test @DisplayName("2. Spaces and line ends can stand on both sides of a number of any length")
void spaced() throws Exception {
  for (int last : new int[] {0, 9, 99, 1234}) {
    Path counter = Files.writeString(Path.of("history.txt"), "  " + last + "  \r\n");
    assertEquals(last + 1, nextTicket(counter, 5000));
    assertEquals("" + (last + 1), Files.readString(counter).strip());
  }
}

@Test @DisplayName("3. A room of one seat sells one ticket, and a refusal leaves the file exactly as it is")
void untouched() throws Exception {
  Path counter = Path.of("tiny.txt");
  assertEquals(1, nextTicket(counter, 1));
  assertThrows(IllegalStateException.class, () -> nextTicket(counter, 1));
  Files.writeString(counter, " 25\n");
  assertThrows(IllegalStateException.class, () -> nextTicket(counter, 20));
  assertEquals(" 25\n", Files.readString(counter));
}

@Test @DisplayName("3. A room with no seats does not sell even the first ticket")
void noSeats() throws Exception {
  Path counter = Path.of("closed.txt");
  assertThrows(IllegalStateException.class, () -> nextTicket(counter, 0), "There was no file yet");
  Files.writeString(counter, "0");
  assertThrows(IllegalStateException.class, () -> nextTicket(counter, 0), "The file held 0");
}

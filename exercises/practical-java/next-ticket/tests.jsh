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

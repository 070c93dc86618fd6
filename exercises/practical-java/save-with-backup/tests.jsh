String contents(Path file) throws IOException { return Files.exists(file) ? Files.readString(file) : "(no such file)"; }

@Test @DisplayName("1. The file holds the new text")
void replaced() throws Exception {
  Path file = Files.writeString(Path.of("notice.txt"), "Closed for stocktaking");
  save(file, Path.of("notice.bak"), "Open");
  assertEquals("Open", contents(file));
}

@Test @DisplayName("2. The backup holds the old text")
void backedUp() throws Exception {
  Path file = Files.writeString(Path.of("offer.txt"), "Half price");
  save(file, Path.of("offer.bak"), "Full price");
  assertEquals("Half price", contents(Path.of("offer.bak")));
}

@Test @DisplayName("2. An older backup is replaced")
void again() throws Exception {
  Path file = Files.writeString(Path.of("day.txt"), "Tuesday");
  Path backup = Files.writeString(Path.of("day.bak"), "Monday");
  save(file, backup, "Wednesday");
  assertEquals("Tuesday", contents(backup));
  assertEquals("Wednesday", contents(file));
}

@Test @DisplayName("3. A new file is made, with no backup")
void fresh() throws Exception {
  save(Path.of("new.txt"), Path.of("new.bak"), "Hello");
  assertEquals("Hello", contents(Path.of("new.txt")));
  assertFalse(Files.exists(Path.of("new.bak")), "There is a backup, although there was nothing to back up.");
}

@Test @DisplayName("1 and 2. Every save is exact, even of an empty text or of the same text again")
void exact() throws Exception {
  Path file = Files.writeString(Path.of("hours.txt"), "First");
  Path backup = Path.of("old-hours");
  String before = "First";
  for (String text : List.of(" Café\nopen\n", "", "Shut", "Shut")) {
    save(file, backup, text);
    assertEquals(text, contents(file));
    assertEquals(before, contents(backup), "The backup, after \"" + text + "\" was saved");
    before = text;
  }
}

@Test @DisplayName("3. A new file leaves an older backup alone")
void olderBackup() throws Exception {
  Path backup = Files.writeString(Path.of("lost.bak"), "The only copy");
  save(Path.of("lost.txt"), backup, "Hello");
  assertEquals("The only copy", contents(backup));
}

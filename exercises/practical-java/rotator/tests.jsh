Set<String> shown(String folderName, String... names) throws Exception {
  Path folder = Files.createDirectories(Path.of(folderName));
  for (String name : names) { Files.writeString(folder.resolve(name), "text of " + name); }
  Random random = new Random(7);
  Set<String> seen = new TreeSet<>();
  for (int visit = 0; visit < 60; visit++) { seen.add(tip(folder, random)); }
  return seen;
}

@Test @DisplayName("1. In 60 visits, each of three tips comes up")
void all() throws Exception {
  assertEquals(new TreeSet<>(Set.of("text of a.txt", "text of b.txt", "text of c.txt")), shown("three", "a.txt", "b.txt", "c.txt"));
}

@Test @DisplayName("2. One tip among other files is always the one shown")
void others() throws Exception { assertEquals(Set.of("text of a.txt"), shown("mixed", "a.txt", "rota.csv", "a.txt.bak", "b.atxt", "txt")); }

@Test @DisplayName("3. An empty folder gives the standby text")
void empty() throws Exception { assertEquals(Set.of("Ask us for a tip!"), shown("empty")); }

@Test @DisplayName("3. So does a folder with only other files")
void noTips() throws Exception { assertEquals(Set.of("Ask us for a tip!"), shown("rotas", "rota.csv")); }

@Test @DisplayName("1. Each of five tips comes up, among other files")
void five() throws Exception {
  Set<String> seen = shown("five", "0.csv", "a.txt", "b.b.txt", "c.txt", "c.csv", "d.txt", "e.txt");
  assertEquals(5, seen.stream().filter(text -> text.endsWith(".txt")).count(), "These came up: " + seen);
  assertEquals(5, seen.size(), "These came up: " + seen);
}

@Test @DisplayName("1. A tip can have several lines")
void lines() throws Exception {
  Path folder = Files.createDirectories(Path.of("long"));
  Files.writeString(folder.resolve("a.txt"), "Try the café.\nIt is upstairs.");
  assertEquals("Try the café.\nIt is upstairs.", tip(folder, new Random(7)));
}

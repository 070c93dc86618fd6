List<String> seenBy(String name) {
  return new Browser().get("/log-in").submit("name", name, "password", "open-sesame").click("Members").texts(".member");
}

@Test void showsMinaHerNeighbours() {
  assertEquals(List.of("obi follows you", "rosa is followed by you", "theo is your friend", "wren"), seenBy("mina"));
}

@Test void showsRosaHers() {
  assertEquals(List.of("mina follows you", "obi", "theo is your friend", "wren"), seenBy("rosa"));
}

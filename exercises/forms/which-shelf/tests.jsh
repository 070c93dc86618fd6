Browser visitor = new Browser();

@Test void findsEachShelf() {
  visitor.get("/shelf?subject=poetry").expect("p", "You will find poetry on shelf 7.");
  visitor.get("/shelf?subject=crime").expect("p", "You will find crime on shelf 2.");
  visitor.get("/shelf?subject=travel").expect("p", "You will find travel on shelf 4.");
}

@Test void hasNoPageForAnUnknownSubject() {
  assertEquals(404, visitor.get("/shelf?subject=knitting").status(), "The status is wrong");
}

@Test void hasNoPageWithoutASubject() {
  assertEquals(404, visitor.get("/shelf").status(), "The status is wrong");
}

Browser visitor = new Browser();

@Test void keepsTheCodeOutOfTheAddress() {
  Page reply = visitor.get("/voucher").submit("code", "TOWPATH-10");
  assertEquals("/voucher", reply.address(), "The address is wrong");
  assertEquals("This voucher is worth £10.", reply.text("p"));
}

@Test void refusesAnyOtherCode() {
  assertEquals("We do not know that code.", visitor.post("/voucher", "code", "TOWPATH-99").text("p"));
  assertEquals("We do not know that code.", visitor.post("/voucher").text("p"));
}

@Test void checksNothingOnAGet() {
  assertFalse(visitor.get("/voucher?code=TOWPATH-10").text().contains("worth"), "A GET must show only the form, even with a code in the address.");
}

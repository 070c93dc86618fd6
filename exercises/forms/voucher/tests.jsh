Browser visitor = new Browser();

@Test void keepsTheCodeOutOfTheAddress() {
  Page reply = visitor.get("/voucher").submit("code", "TOWPATH-10");
  assertEquals("/voucher", reply.address(), "The address is wrong");
  reply.expect("p", "This voucher is worth £10.");
}

@Test void refusesAnyOtherCode() {
  visitor.post("/voucher", "code", "TOWPATH-99").expect("p", "We do not know that code.");
  visitor.post("/voucher", "code", " TOWPATH-10 ").expect("p", "We do not know that code.");
  visitor.post("/voucher").expect("p", "We do not know that code.");
}

@Test void checksNothingOnAGet() {
  assertFalse(visitor.get("/voucher?code=TOWPATH-10").text().matches(".*(is worth|do not know).*"), "A GET must show only the form, even with a code in the address.");
}

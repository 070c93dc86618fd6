Page menu() {
  return new Browser().get("/menu.html");
}

@Test void chargesForAPlainSandwich() {
  menu().submit().expect("p", "That is 350p.");
}

@Test void chargesForEachExtra() {
  menu().submit("extra", "salad").expect("p", "That is 395p.");
  menu().submit("extra", "pickle", "extra", "salad", "extra", "crisps").expect("p", "That is 485p.");
}

@Test void chargesForToasting() {
  menu().submit("toasted", "on").expect("p", "That is 380p.");
  menu().submit("toasted", "on", "extra", "crisps").expect("p", "That is 425p.");
}

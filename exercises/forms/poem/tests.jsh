Page form() {
  return new Browser().get("/poem");
}

@Test void countsTheLines() {
  form().submit("poem", file("tide.txt", "text/plain", "Low water.\nOne heron\nminds the shop.\n")).expect("p", "tide.txt has 3 lines.");
  form().submit("poem", file("été.txt", "text/plain", "Hot.\r\nToo hot.")).expect("p", "été.txt has 2 lines.");
}

@Test void refusesAFormWithNoFile() {
  assertEquals(400, form().submit().status(), "The status is wrong");
}

@Test void refusesAnEmptyFile() {
  assertEquals(400, form().submit("poem", file("blank.txt", "text/plain", "")).status(), "The status is wrong");
}

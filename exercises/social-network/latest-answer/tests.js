test("a free name", () => {
  page.type("#name", "kit");
  wait(200);
  expect(page.text("#name-note")).toEqual("That name is free.");
});

test("a slow answer about an earlier text", () => {
  page.type("#name", "mina");
  wait(2500);
  expect(page.text("#name-note")).toEqual("That name is not available.");
});

test("nothing is said while the answer is on its way", () => {
  page.type("#name", "kit");
  wait(200);
  page.type("#name", "mina");
  expect(page.text("#name-note")).toEqual("");
});

// An answer may wait up to a second for more typing before it asks.
test("a free name", () => {
  page.type("#name", "kit");
  wait(1200);
  expect(page.text("#name-note")).toEqual("That name is free.");
});

test("a name is sent whole", () => {
  page.type("#name", "kit&");
  wait(1200);
  expect(page.text("#name-note")).toEqual("That name is not available.");
});

test("a slow answer about an earlier text", () => {
  page.type("#name", "min");
  wait(1100);
  expect(page.text("#name-note")).toEqual("");
  page.press("#name", "a");
  wait(3000);
  expect(page.text("#name-note")).toEqual("That name is not available.");
});

test("a slow answer about a text of the same length", () => {
  page.type("#name", "min");
  wait(1100);
  page.type("#name", "bob");
  wait(3000);
  expect(page.text("#name-note")).toEqual("That name is not available.");
});

test("a slow answer about the same letters in another case", () => {
  page.type("#name", "min");
  wait(1100);
  page.type("#name", "Min");
  wait(3000);
  expect(page.text("#name-note")).toEqual("That name is not available.");
});

test("nothing is said while the answer is on its way", () => {
  for (const key of ["s", "Backspace"]) {
    page.type("#name", "kit");
    wait(1200);
    page.press("#name", key);
    expect(page.text("#name-note")).toEqual("");
  }
});

test("the note goes when the field is emptied", () => {
  page.type("#name", "k");
  wait(1200);
  page.press("#name", "Backspace");
  expect(page.text("#name-note")).toEqual("");
});

test("an early answer about an earlier text is never shown", () => {
  reply({ url: "/name-free?name=ki", json: { free: true }, delay: 1500 });
  reply({ url: "/name-free?name=k", json: { free: false }, delay: 5000 });
  page.type("#name", "ki");
  wait(1100);
  page.press("#name", "Backspace");
  wait(2000);
  expect(page.text("#name-note")).toEqual("");
});

comparePage({
  type: { "#name": ["min", "kit", "mina"] },
  assume: (text) => /^[a-z]{3,4}$/.test(text),
  wait: [400],
  overlap: true,
  settle: 3500,
  steps: 4,
  check: (same) => same(page.text("#name-note")),
});

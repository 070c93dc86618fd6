settleAfterActions(500);

function lengthOf(minutes) {
  page.type("#minutes", minutes);
  return page.text("#length");
}

test("hours and minutes", () => expect(lengthOf("135")).toEqual("2 h 15 min"));
test("just under an hour", () => expect(lengthOf("59")).toEqual("0 h 59 min"));
test("exactly an hour", () => expect(lengthOf("60")).toEqual("1 h 0 min"));

test("an emptied field", () => {
  lengthOf("7");
  expect(lengthOf("")).toEqual("0 h 0 min");
});

comparePage({
  type: { "#minutes": [0, 1, 30, 61, 120, 600, 6000] },
  assume: (text) => /^\d*$/.test(text),
  steps: 12,
  check: (same) => same(page.text("#length")),
});

hiddenTest("longer than a day", () => expect(lengthOf("1501")).toEqual("25 h 1 min"));

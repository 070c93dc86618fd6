settleAfterActions(500);

test("the total follows her own copies", () => {
  page.type("#own", "3");
  expect(page.text("#total")).toEqual("36");
});

test("the total follows the gifts", () => {
  page.type("#gifts", "2");
  expect(page.text("#total")).toEqual("36");
});

test("an empty field counts as no copies", () => {
  page.type("#gifts", "2");
  page.type("#own", "");
  expect(page.text("#total")).toEqual("24");
  page.type("#gifts", "");
  expect(page.text("#total")).toEqual("0");
});

comparePage({
  type: { "#own": [0, 3, 100], "#gifts": [0, 12] },
  assume: (text) => /^\d*$/.test(text),
  steps: 14,
  check: (same) => same(page.text("#total").replaceAll(",", ""), "The text of #total"),
});

hiddenTest("a large order, changed twice", () => {
  page.type("#own", "10");
  page.type("#gifts", "25");
  page.type("#own", "4");
  expect(page.text("#total")).toEqual("348");
});

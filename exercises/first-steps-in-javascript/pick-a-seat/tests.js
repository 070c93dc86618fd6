settleAfterActions(500);

function chosenAfter(...clicks) {
  clicks.forEach((selector) => page.click(selector));
  return page.texts(".mine");
}

test("a click chooses a seat", () => expect(chosenAfter("#a3")).toEqual(["A3"]));
test("only the latest seat is kept", () => expect(chosenAfter("#a4", "#a1")).toEqual(["A1"]));
test("a second click keeps the seat", () => expect(chosenAfter("#a4", "#a4")).toEqual(["A4"]));
test("a taken seat changes nothing", () => expect(chosenAfter("#a1", "#a2")).toEqual(["A1"]));
test("the stage is not a seat", () => expect(chosenAfter("#a1", "#stage")).toEqual(["A1"]));

test("the space between the seats is not a seat", () => expect(chosenAfter("#a3", "#seats")).toEqual(["A3"]));

test("pointing at a seat is not a click", () => {
  page.click("#a1");
  page.hover("#a3");
  expect(page.texts(".mine")).toEqual(["A1"]);
});

comparePage({
  click: ["#a1", "#a2", "#a3", "#a4", "#stage", "#seats"],
  steps: 12,
  check(same) {
    same(page.texts(".mine"));
    same(page.texts(".taken"));
  },
});

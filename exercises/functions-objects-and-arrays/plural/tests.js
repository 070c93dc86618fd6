test("one of a thing", () => {
  expect(call("countOf", 1, "book")).toEqual("1 book");
  expect(call("countOf", 1, "copy", "copies")).toEqual("1 copy");
});

test("the usual plural", () => expect(call("countOf", 2, "book")).toEqual("2 books"));
test("a plural of its own", () => expect(call("countOf", 3, "copy", "copies")).toEqual("3 copies"));
test("none", () => expect(call("countOf", 0, "review")).toEqual("0 reviews"));
hiddenTest("a larger number", () => expect(call("countOf", 21, "shelf", "shelves")).toEqual("21 shelves"));

test("the usual plural only adds an s", () => {
  expect(call("countOf", 1200, "toy")).toEqual("1200 toys");
  expect(call("countOf", 2, "bus")).toEqual("2 buss");
});

test("any number but 1 takes the plural", () => {
  expect(call("countOf", 1.5, "metre")).toEqual("1.5 metres");
  expect(call("countOf", 0.5, "metre")).toEqual("0.5 metres");
  expect(call("countOf", -1, "point")).toEqual("-1 points");
});

compare("countOf", { like: [101, "copy", "copies"], assume: (number, one, many) => one && many });

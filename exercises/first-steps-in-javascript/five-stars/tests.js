settleAfterActions(500);

function starsFor(score) {
  page.type("#score", score);
  return page.text("#stars");
}

test("three out of five", () => expect(starsFor("3")).toEqual("★★★☆☆"));
test("full marks", () => expect(starsFor("5")).toEqual("★★★★★"));
test("no marks", () => expect(starsFor("0")).toEqual("☆☆☆☆☆"));

test("she changes her mind", () => {
  starsFor("4");
  expect(starsFor("1")).toEqual("★☆☆☆☆");
  expect(starsFor("")).toEqual("☆☆☆☆☆");
});

comparePage({
  type: { "#score": [0, 1, 2, 3, 4, 5] },
  assume: (text) => /^[0-5]?$/.test(text),
  steps: 10,
  check: (same) => same(page.text("#stars")),
});

settleAfterActions(500);

function wishFor(...titles) {
  for (const title of titles) {
    page.type("#title", title);
    page.click("#add");
  }
  return page.texts("#wishes li");
}

test("titles join the end of the list", () => {
  expect(wishFor("Low Tide", "Fens")).toEqual(["Moon Gardens", "Low Tide", "Fens"]);
});

test("the field is emptied", () => {
  wishFor("Fens");
  expect(page.value("#title")).toEqual("");
});

test("a blank title is not added", () => expect(wishFor("", "  ")).toEqual(["Moon Gardens"]));
test("a title is only text", () => expect(wishFor("The <i> Tag")).toEqual(["Moon Gardens", "The <i> Tag"]));

comparePage({
  type: { "#title": ["Moon Gardens", "0", "Q&amp;A", "  "] },
  click: ["#add"],
  plainText: true,
  steps: 16,
  check(same) {
    same(page.texts("#wishes > li"));
    same(page.value("#title").trim(), "The value of #title");
  },
});

function apply(code) {
  page.type("#code", code);
  page.click("#apply");
  return page.text("#result");
}

test("a good code", () => expect(apply("SPRING")).toEqual("You save £5"));
test("an expired code", () => expect(apply("WINTER")).toEqual("That voucher has expired"));

test("an unknown code, and then a good one", () => {
  expect(apply("FREE")).toEqual("We do not know that code");
  expect(apply("CLUB")).toEqual("You save £2");
});

test("the field is emptied either way", () => {
  apply("CLUB");
  expect(page.value("#code")).toEqual("");
  apply("WINTER");
  expect(page.value("#code")).toEqual("");
});

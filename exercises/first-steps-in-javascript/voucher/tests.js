settleAfterActions(500);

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

test("the code is passed on as it was typed", () => {
  expect(apply("spring")).toEqual("We do not know that code");
  expect(apply(" CLUB ")).toEqual("We do not know that code");
});

test("the field is emptied either way", () => {
  apply("CLUB");
  expect(page.value("#code")).toEqual("");
  apply("WINTER");
  expect(page.value("#code")).toEqual("");
});

test("the shop changes its vouchers", () => {
  run('discountFor = (code) => { if (code === "GIFT") return 0; throw new RangeError("Sorry: no more"); }');
  expect(apply("GIFT")).toEqual("You save £0");
  expect(apply("SPRING")).toEqual("Sorry: no more");
});

comparePage({
  type: { "#code": ["SPRING", "CLUB", "WINTER"] },
  click: ["#apply"],
  assume: (text) => /^[A-Z]*$/.test(text),
  steps: 8,
  check(same) {
    same(page.text("#result"));
    same(page.value("#code"));
  },
});

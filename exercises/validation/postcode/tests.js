settleAfterActions(500);

function submit(typed) {
  page.type("#postcode", typed);
  page.click("#send");
}

function sentAs(typed, postcode) {
  submit(typed);
  expect(page.sent()).toEqual({ method: "POST", path: "/delivery", parameters: { postcode } });
}

test("small letters and no space", () => sentAs("ls14ab", "LS1 4AB"));
test("spaces everywhere", () => sentAs(" m 1 1 ae", "M1 1AE"));
test("a longer first half", () => sentAs("YO10 5dd", "YO10 5DD"));
test("a first half that ends in a letter", () => sentAs("w1z0ax", "W1Z 0AX"));

test("anything else is stopped", () => {
  for (const typed of ["ls1", "", "ls1 4abc", "abc1 4ab", "ls 4ab", "ls1-4ab", "_1 4ab", "l1_ 4ab", "l1 4a_"]) {
    submit(typed);
    expect(page.sent()).toEqual(null);
    expect(page.text("#problem")).toEqual("Enter a postcode such as LS1 4AB.");
    expect(page.value("#postcode")).toEqual(typed);
  }
});

comparePage({
  type: { "#postcode": ["ec1a 1bb ", "Z9 9ZZ", "a0  0a a"] },
  click: ["#send"],
  steps: 8,
  assume: (text) => text.length < 12 && !text.includes("#"),
  probes: 30,
  check(same) {
    same(page.text("#problem"));
    same(page.value("#postcode"));
  },
});

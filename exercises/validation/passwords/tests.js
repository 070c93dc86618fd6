settleAfterActions(500);

function submit(password, again) {
  page.type("#password", password);
  page.type("#again", again);
  page.click("#save");
}

function refused(password, again, message) {
  submit(password, again);
  expect(page.sent()).toEqual(null);
  expect(page.text("#problem")).toEqual(message);
  expect(page.value("#password")).toEqual(password);
  expect(page.value("#again")).toEqual(again);
}

test("nine characters are too few", () => refused("wet otter", "wet otter", "Use at least 10 characters."));
test("the two must agree", () => refused("seven otters", "seven Otters", "The passwords differ."));
test("only the first problem is shown", () => refused("owl", "bat", "Use at least 10 characters."));

test("after a mistake, a good password goes through", () => {
  refused("wet otter ", "wet otter", "The passwords differ.");
  submit("wet otter ", "wet otter ");
  expect(page.sent()).toEqual({ method: "POST", path: "/password", parameters: { password: "wet otter " } });
});

test("she presses Enter on a password of ten spaces", () => {
  submit("", "");
  page.type("#password", " ".repeat(10));
  page.type("#again", " ".repeat(10));
  page.press("#again", "Enter");
  expect(page.sent()).toEqual({ method: "POST", path: "/password", parameters: { password: " ".repeat(10) } });
});

test("the second is empty, longer, or the same number", () => {
  refused("1234567890", "", "The passwords differ.");
  refused("1234567890", "1234567890 ", "The passwords differ.");
  refused("1234567890", "01234567890", "The passwords differ.");
  refused("", "1234567890", "Use at least 10 characters.");
});

comparePage({
  type: { "#password": ["wet otter", "a very long pass phrase, and more"], "#again": ["wet otters"] },
  click: ["#save"],
  steps: 18,
  check(same) {
    same(page.text("#problem"));
    same(page.value("#password"));
    same(page.value("#again"));
  },
});

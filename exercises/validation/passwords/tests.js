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
}

test("nine characters are too few", () => refused("wet otter", "wet otter", "Use at least 10 characters."));
test("the two must agree", () => refused("seven otters", "seven Otters", "The passwords differ."));
test("only the first problem is shown", () => refused("owl", "bat", "Use at least 10 characters."));

test("after a mistake, a good password goes through", () => {
  refused("wet otter ", "wet otter", "The passwords differ.");
  submit("wet otter ", "wet otter ");
  expect(page.sent()).toEqual({ method: "POST", path: "/password", parameters: { password: "wet otter " } });
});

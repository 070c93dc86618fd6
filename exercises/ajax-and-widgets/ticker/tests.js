function after(milliseconds) {
  wait(milliseconds);
  return page.text("#ticker");
}

test("the headlines take turns", () => {
  expect(after(0)).toEqual("Poetry night");
  expect(after(2900)).toEqual("Poetry night");
  expect(after(200)).toEqual("Map sale");
  expect(after(3000)).toEqual("New menu");
  expect(after(3000)).toEqual("Poetry night");
  expect(requests().length, "The number of requests").toEqual(1);
});

test("other headlines, which are only text", () => {
  reply({ url: "/headlines", json: ["Closed today", "New: The <b> Tag"] });
  expect(after(3100)).toEqual("New: The <b> Tag");
  expect(after(3000)).toEqual("Closed today");
});

test("a headline that comes twice", () => {
  reply({ url: "/headlines", json: ["Sale", "Sale", "Talk"] });
  expect(after(6100)).toEqual("Talk");
});

test("only one headline", () => {
  reply({ url: "/headlines", json: ["<i> Sale"] });
  expect(after(0)).toEqual("<i> Sale");
  expect(after(3100)).toEqual("<i> Sale");
});

test("the three seconds start when the headlines arrive", () => {
  reply({ url: "/headlines", json: ["Sale", "Talk"], delay: 4000 });
  expect(after(4100)).toEqual("Sale");
  expect(after(2800)).toEqual("Sale");
  expect(after(200)).toEqual("Talk");
});

// The next move may come at once, or at any time in the next three seconds.
function resumesWith(headline) {
  page.click("#pause");
  expect(page.text("#ticker") === headline ? page.text("#ticker") : after(3000)).toEqual(headline);
}

test("pause and resume, again and again", () => {
  reply({ url: "/headlines", json: ["One", "Two", "Three", "Four", "Five", "Six", "Seven"] });
  wait(3100);
  page.click("#pause");
  expect(after(6500)).toEqual("Two");
  resumesWith("Three");
  page.click("#pause");
  expect(after(500)).toEqual("Three");
  resumesWith("Four");
  expect(after(3000)).toEqual("Five");
  page.click("#pause");
  expect(after(6000)).toEqual("Five");
  resumesWith("Six");
  expect(after(3000)).toEqual("Seven");
  expect(requests().length, "The number of requests").toEqual(1);
});

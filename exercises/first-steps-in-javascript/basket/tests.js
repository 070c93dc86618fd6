settleAfterActions(500);

function countAfter(...buttons) {
  buttons.forEach((button) => page.click(button));
  return page.text("#count");
}

test("the basket starts empty", () => {
  expect(countAfter()).toEqual("0");
});

test("each click on Add puts a book in", () => {
  expect(countAfter("#add")).toEqual("1");
  expect(countAfter("#add")).toEqual("2");
});

test("a book can be taken out, even the last", () => {
  expect(countAfter("#add", "#add", "#remove")).toEqual("1");
  expect(countAfter("#remove")).toEqual("0");
});

test("nothing can be taken out of an empty basket", () => {
  expect(countAfter("#remove")).toEqual("0");
  expect(countAfter("#add")).toEqual("1");
});

test("a click elsewhere changes nothing", () => {
  expect(countAfter("#add", "#count")).toEqual("1");
});

comparePage({ click: ["#add", "#remove"], steps: 10, check: (same) => same(page.text("#count")) });

hiddenTest("a long visit", () => {
  expect(countAfter(...Array(12).fill("#add"), "#remove")).toEqual("11");
  expect(countAfter(...Array(10).fill("#remove"))).toEqual("1");
});

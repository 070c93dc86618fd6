function checkWhen(stock) {
  reply({ url: "/books/7", json: { title: "Low Tide", stock } });
  page.click("#check");
  wait(100);
  return page.text("#stock");
}

test("a message while waiting, and then the stock", () => {
  page.click("#check");
  expect(page.text("#stock")).toEqual("Checking...");
  wait(600);
  expect(page.text("#stock")).toEqual("5 in stock");
});

test("the last copy is sold between two clicks", () => {
  expect(checkWhen(1)).toEqual("1 in stock");
  expect(checkWhen(0)).toEqual("Sold out");
});

test("nothing is asked before a click", () => {
  wait(1000);
  expect(requests()).toEqual([]);
});

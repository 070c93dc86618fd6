function checkWhen(stock) {
  reply({ url: "/books/7", json: { title: "Low Tide", stock } });
  page.click("#check");
  wait(500);
  return page.text("#stock");
}

test("a message while waiting, and then the stock", () => {
  page.click("#check");
  expect(page.text("#stock")).toEqual("Checking...");
  wait(1000);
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

test("the message comes back at each click, however long the server takes", () => {
  checkWhen(3);
  reply({ url: "/books/7", json: { stock: 2 }, delay: 4000 });
  page.click("#check");
  expect(page.text("#stock")).toEqual("Checking...");
  wait(3900);
  expect(page.text("#stock")).toEqual("Checking...");
  wait(600);
  expect(page.text("#stock")).toEqual("2 in stock");
});

comparePage({
  click: ["#check"],
  reply: [0, 1, 12].map((stock) => ({ url: "/books/7", json: { title: "Low Tide", stock }, delay: 200 })),
  steps: 7,
  check(same) {
    same(page.text("#stock"));
    same(requests().length, "The number of requests");
  },
});

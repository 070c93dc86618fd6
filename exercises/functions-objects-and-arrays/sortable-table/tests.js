settleAfterActions(500);

const titles = () => page.texts("#rows td:first-child");

test("the table is drawn at the start", () => {
  expect(titles()).toEqual(["Moss", "eBooks Explained", "Owls", "Canals", "Mills"]);
});

test("by title", () => {
  page.click("#by-title");
  expect(titles()).toEqual(["Canals", "eBooks Explained", "Mills", "Moss", "Owls"]);
});

test("by title, and then by length", () => {
  page.click("#by-title");
  page.click("#by-pages");
  expect(page.texts("#rows td:last-child")).toEqual(["1040", "210", "150", "120", "96"]);
  expect(titles()).toEqual(["Owls", "eBooks Explained", "Mills", "Canals", "Moss"]);
});

comparePage({
  click: ["#by-title", "#by-pages"],
  steps: 4,
  check(same) {
    same(page.texts("#rows td"));
    same(page.count("#rows > tr"));
  },
});

test("a second click keeps the order", () => {
  page.click("#by-pages");
  page.click("#by-pages");
  expect(titles()).toEqual(["Owls", "eBooks Explained", "Mills", "Canals", "Moss"]);
  page.click("#by-title");
  page.click("#by-title");
  expect(titles()).toEqual(["Canals", "eBooks Explained", "Mills", "Moss", "Owls"]);
});

const titles = () => page.texts("#rows td:first-child");

test("the table is drawn at the start", () => {
  expect(titles()).toEqual(["Moss", "eBooks Explained", "Owls", "Canals"]);
});

test("by title", () => {
  page.click("#by-title");
  expect(titles()).toEqual(["Canals", "eBooks Explained", "Moss", "Owls"]);
});

test("by title, and then by length", () => {
  page.click("#by-title");
  page.click("#by-pages");
  expect(page.texts("#rows td:last-child")).toEqual(["1040", "210", "120", "96"]);
  expect(titles()).toEqual(["Owls", "eBooks Explained", "Canals", "Moss"]);
});

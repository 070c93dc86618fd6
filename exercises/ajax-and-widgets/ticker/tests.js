function after(milliseconds) {
  wait(milliseconds);
  return page.text("#ticker");
}

test("the headlines take turns", () => {
  expect(after(0)).toEqual("Poetry night");
  expect(after(2999)).toEqual("Poetry night");
  expect(after(1)).toEqual("Map sale");
  expect(after(3000)).toEqual("New menu");
  expect(after(3000)).toEqual("Poetry night");
  expect(requests().length, "The number of requests").toEqual(1);
});

test("other headlines, which are only text", () => {
  reply({ url: "/headlines", json: ["Closed today", "New: The <b> Tag"] });
  expect(after(3100)).toEqual("New: The <b> Tag");
  expect(after(3000)).toEqual("Closed today");
});

test("pause, resume, and pause again", () => {
  wait(3100);
  page.click("#pause");
  expect(after(6000)).toEqual("Map sale");
  page.click("#pause");
  expect(after(3000)).toEqual("New menu");
  page.click("#pause");
  expect(after(6000)).toEqual("New menu");
});

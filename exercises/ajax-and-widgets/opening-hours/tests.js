test("the hours replace the waiting message", () => {
  expect(page.text("#hours")).toEqual("Loading...");
  wait(500);
  expect(page.text("#hours")).toEqual("9 to 5, closed on Sundays");
});

test("the server fails", () => {
  reply({ url: "/hours", status: 503, text: "Service Unavailable" });
  wait(500);
  expect(page.text("#hours")).toEqual("Please ring us");
});

test("there is no connection", () => {
  reply({ url: "/hours", offline: true });
  wait(500);
  expect(page.text("#hours")).toEqual("Please ring us");
});

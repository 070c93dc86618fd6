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

test("other hours, from a slow server", () => {
  reply({ url: "/hours", text: "10 to 4", delay: 4000 });
  wait(3900);
  expect(page.text("#hours")).toEqual("Loading...");
  wait(600);
  expect(page.text("#hours")).toEqual("10 to 4");
});

test("the hours stay plain text", () => {
  reply({ url: "/hours", text: "9 to 5 <not Sundays>" });
  wait(500);
  expect(page.text("#hours")).toEqual("9 to 5 <not Sundays>");
});

for (const status of [204, 404]) {
  test(`the status is ${status}`, () => {
    reply({ url: "/hours", status, delay: 300 });
    expect(page.text("#hours")).toEqual("Loading...");
    wait(800);
    expect(page.text("#hours")).toEqual("Please ring us");
  });
}

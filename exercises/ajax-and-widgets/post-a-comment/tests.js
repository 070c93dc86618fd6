function post(text, status, left) {
  page.type("#text", text);
  page.click("#post");
  wait(500);
  expect(page.text("#status")).toEqual(status);
  expect(page.value("#text")).toEqual(left);
}

test("a comment is posted", () => {
  post("Short & sweet", "Posted", "");
  expect(requests().length, "The number of requests").toEqual(1);
  expect(requests()[0].parameters, "The request's parameters").toEqual({ text: "Short & sweet" });
  expect(Boolean(requests()[0].body), "Whether the request has a body").toEqual(true);
});

test("the server fails", () => post("crash", "Not posted", "crash"));
test("there is no connection", () => post("tunnel", "Not posted", "tunnel"));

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
  expect(requests()[0].body.includes("sweet"), "Whether the text is in the body").toEqual(true);
});

test("the text is sent as she typed it", () => {
  post(" So  so ", "Posted", "");
  expect(requests()[0].parameters, "The request's parameters").toEqual({ text: " So  so " });
});

test("a status above 299 is no success", () => {
  reply({ url: "/comments", method: "POST", status: 300 });
  post("Gripping", "Not posted", "Gripping");
});

test("the server fails", () => post("crash", "Not posted", "crash"));
test("there is no connection", () => post("tunnel", "Not posted", "tunnel"));

comparePage({
  type: { "#text": ["1+1=2", "50% off?"] },
  click: ["#post"],
  press: { "#text": ["Enter"] },
  assume: (text) => text === text.trim(),
  reply: [{ status: 200 }, { status: 204 }, { status: 400 }, { status: 503 }, { offline: true }].map((outcome) => ({
    url: "/comments",
    method: "POST",
    ...outcome,
  })),
  steps: 24,
  check(same) {
    const sent = requests().map(({ method, path, parameters }) => `${method} ${path} ${parameters.text}`);
    same(sent, "The requests, each with its text");
    same(page.text("#status"));
    same(page.value("#text"));
  },
});

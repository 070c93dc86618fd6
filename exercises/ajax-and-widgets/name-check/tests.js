test("a name that is taken", () => expect(call("checkName", "ada")).toEqual("taken"));
test("a name that is free", () => expect(call("checkName", "zoe")).toEqual("free"));
test("a name with an ampersand", () => expect(call("checkName", "salt&pepper")).toEqual("taken"));
test("the server fails", () => expect(call("checkName", "crash")).toEqual("unknown"));
test("there is no connection", () => expect(call("checkName", "tunnel")).toEqual("unknown"));

test("any name reaches the server as it is", () => {
  for (const name of ["a+b #1?", "100%", " Zoë=", ""]) {
    expect(call("checkName", name)).toEqual("free");
    expect(requests().at(-1)?.parameters.name, "The parameter name of the request").toEqual(name);
  }
});

test("the server is asked every time", () => {
  expect(call("checkName", "zoe")).toEqual("free");
  reply({ url: "/names", json: { taken: true }, delay: 1500 });
  expect(call("checkName", "zoe")).toEqual("taken");
  reply({ url: "/names", status: 400, json: { taken: false } });
  expect(call("checkName", "zoe")).toEqual("unknown");
});

hiddenTest("another name, and another failure", () => {
  reply({ url: "/names?name=c%2B%2B", json: { taken: true } });
  expect(call("checkName", "c++")).toEqual("taken");
  reply({ url: "/names", status: 404, json: {} });
  expect(call("checkName", "bo")).toEqual("unknown");
});

test("a name arrives as it was typed", () => {
  for (const name of ["Bo Li", "#1", "100%", "a=b?", "zoë", " ada", "a&b&c"]) {
    reply({ url: `/names?name=${encodeURIComponent(name)}`, json: { taken: name !== " ada" } });
    expect(call("checkName", name)).toEqual(name === " ada" ? "free" : "taken");
  }
});

test("no failing status is trusted", () => {
  for (const status of [400, 403, 429, 503]) {
    reply({ url: "/names", status, json: { taken: true } });
    expect(call("checkName", `kim${status}`)).toEqual("unknown");
  }
});

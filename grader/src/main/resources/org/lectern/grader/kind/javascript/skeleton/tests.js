test("a birch is tall", () => {
  expect(call("isTall", 900)).toEqual(true);
});

compare("isTall", { like: [40] });

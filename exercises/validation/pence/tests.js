test("pounds and pence", () => {
  expect(call("toPence", "£8.50")).toEqual(850);
  expect(call("toPence", "0.07")).toEqual(7);
});

test("pounds alone", () => {
  expect(call("toPence", "12")).toEqual(1200);
  expect(call("toPence", "£0")).toEqual(0);
});

test("not prices", () => {
  for (const text of ["8.5", "8.", "8.505", ".50", "8,50", "-3", "££3", "3 each", "£", ""]) {
    expect(call("toPence", text)).toEqual(null);
  }
});

test("the result is a whole number", () => expect(run('Number.isInteger(toPence("19.99"))')).toEqual(true));

compare("toPence", { like: ["£8.50"] });

const LINES = [
  { pence: 850, copies: 2 },
  { pence: 600, copies: 1 },
];

test("two lines", () => expect(call("summary", LINES)).toEqual({ copies: 3, pence: 2300 }));
test("an empty basket", () => expect(call("summary", [])).toEqual({ copies: 0, pence: 0 }));
compare("summary", { like: [LINES], assume: (lines) => lines.every((line) => line.pence >= 0 && line.copies >= 0) });

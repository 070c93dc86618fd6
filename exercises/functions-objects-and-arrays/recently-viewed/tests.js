const FULL = ["Fens", "Kites", "Moss"];

test("her first book", () => expect(call("viewed", [], "Fens")).toEqual(["Fens"]));
test("the oldest drops off", () => expect(call("viewed", FULL, "Owls")).toEqual(["Owls", "Fens", "Kites"]));
test("a book moves to the front", () => expect(call("viewed", FULL, "Kites")).toEqual(["Kites", "Fens", "Moss"]));
test("the same book again", () => expect(call("viewed", FULL, "Fens")).toEqual(FULL));

test("a title that is only like another", () => {
  expect(call("viewed", FULL, "FENS")).toEqual(["FENS", "Fens", "Kites"]);
});

test("the old array is left alone", () => {
  run('const earlier = ["Fens", "Kites"]');
  run('viewed(earlier, "Kites")');
  run('viewed(earlier, "Owls")');
  expect(run("earlier")).toEqual(["Fens", "Kites"]);
});

test("the result is a new array, even if nothing moves", () => {
  run('const shown = ["Fens", "Kites", "Moss"]');
  expect(run('viewed(shown, "Fens") === shown')).toEqual(false);
  run('viewed(shown, "Owls")');
  run('viewed(shown, "Moss")');
  expect(run("shown")).toEqual(FULL);
});

compare("viewed", {
  like: [FULL, "Moss"],
  assume: (recent, title) => recent.length <= 3 && new Set(recent).size === recent.length && title && !recent.includes(""),
});

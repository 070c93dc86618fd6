test("the action runs at the first call, and only then", () => {
  run("const till = { charges: 0 }");
  run("const charge = once(() => { till.charges++; })");
  expect(run("till.charges")).toEqual(0);
  run("charge()");
  expect(run("till.charges")).toEqual(1);
  run("charge()");
  expect(run("till.charges")).toEqual(1);
});

test("every call gives the first result", () => {
  run("const receipts = { last: 100 }");
  run("const receipt = once(() => ++receipts.last)");
  expect(run("receipt()")).toEqual(101);
  expect(run("receipt()")).toEqual(101);
});

test("two of them do not affect each other", () => {
  run('const forAda = once(() => "Ada")');
  run('const forBo = once(() => "Bo")');
  expect(run("[forAda(), forBo(), forAda()]")).toEqual(["Ada", "Bo", "Ada"]);
});

test("any result counts as the first", () => {
  run("const tally = { runs: 0 }");
  ["0", "null", "false", '""', "NaN", "tally"].forEach((result, i) => {
    run(`const guarded${i} = once(() => { tally.runs++; return ${result}; })`);
    expect(run(`[1, 2, 3].every(() => Object.is(guarded${i}(), ${result}))`)).toEqual(true);
    expect(run("tally.runs")).toEqual(i + 1);
  });
});

test("two of them can share one action", () => {
  run("const tickets = { last: 0 }");
  run("const next = () => ++tickets.last");
  expect(run("[once(next)(), once(next)()]")).toEqual([1, 2]);
});

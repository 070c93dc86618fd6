function stamped(name, needed, stamps) {
  run(`const ${name} = new Card(${needed})`);
  for (let i = 0; i < stamps; i++) run(`${name}.stamp()`);
}

test("too few stamps", () => {
  stamped("adasCard", 3, 2);
  expect(run("adasCard.redeem()")).toEqual(false);
  expect(run("adasCard.stamps")).toEqual(2);
});

test("just enough", () => {
  stamped("adasCard", 2, 2);
  expect(run("adasCard.redeem()")).toEqual(true);
  expect(run("adasCard.stamps")).toEqual(0);
});

test("spare stamps are kept", () => {
  stamped("adasCard", 2, 3);
  run("adasCard.redeem()");
  expect(run("adasCard.stamps")).toEqual(1);
});

test("cards are separate", () => {
  stamped("adasCard", 1, 1);
  stamped("bosCard", 5, 0);
  expect(run("bosCard.stamps")).toEqual(0);
  expect(run("adasCard.redeem()")).toEqual(true);
});

test("a long card buys one coffee at a time", () => {
  stamped("adasCard", 4, 13);
  for (const left of [9, 5, 1]) {
    expect(run("adasCard.redeem()")).toEqual(true);
    expect(run("adasCard.stamps")).toEqual(left);
  }
  expect(run("adasCard.redeem()")).toEqual(false);
  run("adasCard.stamp()");
  expect(run("adasCard.stamps")).toEqual(2);
});

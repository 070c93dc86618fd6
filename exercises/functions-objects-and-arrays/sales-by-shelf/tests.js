const sale = (shelf, copies) => ({ shelf, copies });

test("one sale", () => expect(call("byShelf", [sale("crime", 2)])).toEqual({ crime: 2 }));
test("no sales", () => expect(call("byShelf", [])).toEqual({}));

test("a shelf that comes twice", () => {
  const sales = [sale("crime", 2), sale("travel", 1), sale("crime", 3)];
  expect(call("byShelf", sales)).toEqual({ crime: 5, travel: 1 });
});

hiddenTest("other shelves", () => {
  const sales = [sale("local history", 4), sale("local history", 4), sale("art", 10), sale("local history", 1)];
  expect(call("byShelf", sales)).toEqual({ art: 10, "local history": 9 });
});

test("each call starts afresh, and leaves the sales alone", () => {
  run('const sold = [{ shelf: "art", copies: 1 }, { shelf: "art", copies: 2 }]');
  run("byShelf(sold)");
  expect(run("byShelf(sold)")).toEqual({ art: 3 });
});

compare("byShelf", {
  like: [[sale("crime", 2), sale("art", 1), sale("crime", 30)]],
  assume: (sales) => sales.every(({ shelf, copies }) => /^[a-z]+$/.test(shelf) && !(shelf in {}) && copies >= 0),
});

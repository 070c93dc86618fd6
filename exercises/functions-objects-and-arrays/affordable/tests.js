const BOOKS = [
  { title: "Moss", pence: 1000 },
  { title: "Owls", pence: 1400 },
  { title: "Fens", pence: 600 },
];

test("the cheapest comes first", () => expect(call("affordable", BOOKS, 2000)).toEqual(["Fens", "Moss", "Owls"]));
test("she can spend all she has", () => expect(call("affordable", BOOKS, 1000)).toEqual(["Fens", "Moss"]));

test("the books are left alone", () => {
  run('const stocked = [{ title: "Moss", pence: 900 }, { title: "Fens", pence: 600 }]');
  run("affordable(stocked, 1000)");
  run("affordable(stocked, 700)");
  expect(run("stocked")).toEqual([{ title: "Moss", pence: 900 }, { title: "Fens", pence: 600 }]);
});

compare("affordable", {
  like: [BOOKS, 1000],
  assume: (books, budget) => budget >= 0 && books.every((book) => book.pence >= 0),
});

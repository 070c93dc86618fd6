test("the article's addresses are listed once each", () => {
  const notes = run('[...document.querySelectorAll("#notes li")].map((note) => note.textContent)');
  expect(notes, "The items of #notes").toEqual([
    "https://mill.example/oats#rolled",
    "/recipes/butter",
    "/recipes/flapjack",
    "/recipes",
    "print?size=A4&copy=2",
    "https://mill.example/oats",
  ]);
});

function affordable(books, budget) {
  return books.map((book) => book.title);
}

const shelf = [
  { title: "Moss", pence: 1000 },
  { title: "Owls", pence: 1400 },
  { title: "Fens", pence: 600 },
];
console.log(affordable(shelf, 1000));

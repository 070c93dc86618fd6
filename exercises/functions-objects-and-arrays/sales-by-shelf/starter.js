function byShelf(sales) {
  const totals = {};
  return totals;
}

console.log(byShelf([
  { shelf: "crime", copies: 2 },
  { shelf: "travel", copies: 1 },
  { shelf: "crime", copies: 3 },
]));

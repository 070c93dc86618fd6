// A shelf's total starts as undefined, and adding to that gives NaN. Start it from 0.
function byShelf(sales) {
  const totals = {};
  for (const sale of sales) totals[sale.shelf] += sale.copies;
  return totals;
}

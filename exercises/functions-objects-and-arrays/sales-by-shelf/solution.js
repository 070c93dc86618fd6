function byShelf(sales) {
  const totals = {};
  for (const sale of sales) {
    totals[sale.shelf] = (totals[sale.shelf] ?? 0) + sale.copies;
  }
  return totals;
}

function byShelf(sales) {
  const totals = {};
  sales.forEach((sale) => (totals[sale.shelf] = 0));
  sales.forEach((sale) => (totals[sale.shelf] += sale.copies));
  return totals;
}

int[] totals(int[][] stock) {
  int[] sums = new int[stock.length];
  for (int row = 0; row < stock.length; row++) {
    for (int copies : stock[row]) {
      sums[row] += copies;
    }
  }
  return sums;
}

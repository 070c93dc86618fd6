// Each shelf's sum includes the shelves before it. Start again from 0 for every row.
int[] totals(int[][] stock) {
  int[] sums = new int[stock.length];
  int sum = 0;
  for (int row = 0; row < stock.length; row++) {
    for (int copies : stock[row]) { sum += copies; }
    sums[row] = sum;
  }
  return sums;
}

// Not every row is as long as the first. Ask each row for its own length.
int[] totals(int[][] stock) {
  int[] sums = new int[stock.length];
  for (int row = 0; row < stock.length; row++) {
    for (int i = 0; i < stock[0].length; i++) { sums[row] += stock[row][i]; }
  }
  return sums;
}

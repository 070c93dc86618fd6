int sum(int[] row) {
  int sum = 0;
  for (int i = 0; i < row.length; i++) { sum += row[i]; }
  return sum;
}

int[] totals(int[][] stock) {
  int[] sums = new int[stock.length];
  int next = 0;
  for (int[] row : stock) { sums[next++] = sum(row); }
  return sums;
}

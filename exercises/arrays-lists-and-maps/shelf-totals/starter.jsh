int[] totals(int[][] stock) {
  return new int[0];
}

System.out.println(Arrays.toString(totals(new int[][] {{4, 0, 7}, {1, 9}})));

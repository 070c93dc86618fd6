int bestDay(int[] profits) {
  return 0;
}

System.out.println(bestDay(new int[] {12, 40, 7, 40}));

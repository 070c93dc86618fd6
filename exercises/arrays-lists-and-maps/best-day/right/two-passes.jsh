int bestDay(int[] profits) {
  int most = profits[0];
  for (int profit : profits) { most = Math.max(most, profit); }
  int day = 0;
  while (profits[day] != most) { day++; }
  return day;
}

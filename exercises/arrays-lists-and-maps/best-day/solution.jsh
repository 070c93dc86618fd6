int bestDay(int[] profits) {
  int best = 0;
  for (int day = 0; day < profits.length; day++) {
    if (profits[day] > profits[best]) {
      best = day;
    }
  }
  return best;
}

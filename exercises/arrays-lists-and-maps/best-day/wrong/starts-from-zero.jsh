// When every day made a loss, none beats your starting value of 0. Start from the first element instead.
int bestDay(int[] profits) {
  int best = 0;
  int most = 0;
  for (int day = 0; day < profits.length; day++) {
    if (profits[day] > most) {
      most = profits[day];
      best = day;
    }
  }
  return best;
}

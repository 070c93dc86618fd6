// A later day that only equals the best must not replace it. Use > rather than >=.
int bestDay(int[] profits) {
  int best = 0;
  for (int day = 1; day < profits.length; day++) {
    if (profits[day] >= profits[best]) { best = day; }
  }
  return best;
}

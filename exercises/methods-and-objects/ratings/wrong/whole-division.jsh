// The sum and the count are both ints, so the fraction is lost. Cast one to double before dividing.
class Ratings {
  int sum;
  int count;
  void add(int stars) {
    if (stars < 1 || stars > 5) { throw new IllegalArgumentException(); }
    sum += stars;
    count++;
  }
  double average() { return count == 0 ? 0.0 : sum / count; }
}

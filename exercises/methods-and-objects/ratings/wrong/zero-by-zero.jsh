// With no ratings you divide 0.0 by 0, which gives NaN, "not a number". Deal with that case first.
class Ratings {
  double sum;
  int count;
  void add(int stars) {
    if (stars < 1 || stars > 5) { throw new IllegalArgumentException(); }
    sum += stars;
    count++;
  }
  double average() { return sum / count; }
}

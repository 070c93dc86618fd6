class Ratings {
  private double mean = 0;
  private int seen = 0;
  void add(int stars) {
    if (!(stars >= 1 && stars <= 5)) { throw new IllegalArgumentException("No such rating"); }
    seen++;
    mean += (stars - mean) / seen;
  }
  double average() { return mean; }
}

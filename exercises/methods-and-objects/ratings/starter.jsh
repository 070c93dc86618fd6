class Ratings {
  void add(int stars) {
  }

  double average() {
    return 0.0;
  }
}

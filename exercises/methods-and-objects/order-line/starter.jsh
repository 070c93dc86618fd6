record Line(String title, int pence, int copies) {
  int total() {
    return 0;
  }

  Line plus(int more) {
    return this;
  }
}

record Line(String title, int pence, int copies) {
  int total() {
    return pence * copies;
  }

  Line plus(int more) {
    return new Line(title, pence, copies + more);
  }
}

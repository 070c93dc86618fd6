record Line(String title, int pence, int copies) {
  int total() { return copies() * pence(); }
  Line plus(int more) {
    int all = more + this.copies;
    return new Line(title(), pence(), all);
  }
}

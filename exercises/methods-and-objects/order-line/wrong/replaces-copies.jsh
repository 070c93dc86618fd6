// The new line has only the extra copies. Add them to those that were there.
record Line(String title, int pence, int copies) {
  int total() { return pence * copies; }
  Line plus(int more) { return new Line(title, pence, more); }
}

int cost(int each, int count) {
  int saving = count < 10 ? 0 : 50 * count;
  return each * count - saving;
}

int cost(int each, int count) {
  int saving = count < 10 ? 0 : {{off}} * count;
  return each * count - saving;
}

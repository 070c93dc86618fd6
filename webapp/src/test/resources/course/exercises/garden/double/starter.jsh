int twice(int n) { return -1; }

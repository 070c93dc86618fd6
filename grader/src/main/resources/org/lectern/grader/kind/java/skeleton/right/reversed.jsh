boolean isTall(int height) { return 100 < height; }

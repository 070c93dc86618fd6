// A plant of exactly 100 cm is not over 100 cm.
boolean isTall(int height) { return height >= 100; }

int postage(int grams) {
  return version.applyAsInt(grams);
}

/** The right version. Lectern swaps it for faulty ones, one at a time. */
IntUnaryOperator version = grams -> {
  if (grams < 1) {
    throw new IllegalArgumentException("Nothing to send");
  }
  return grams <= 100 ? 150 : grams <= 750 ? 320 : 595;
};

package org.lectern.grader.runtime.database.mysql.function;

/** The numbers that MySQL's RAND(seed) gives. */
final class RandomSequence {
  private static final long MODULUS = 0x3FFFFFFFL;

  private long first;
  private long second;

  RandomSequence(long seed) {
    first = ((seed * 0x10001L + 55_555_555L) & 0xFFFFFFFFL) % MODULUS;
    second = ((seed * 0x10000001L) & 0xFFFFFFFFL) % MODULUS;
  }

  double next() {
    first = (first * 3 + second) % MODULUS;
    second = (first + second + 33) % MODULUS;
    return (double) first / MODULUS;
  }
}

package org.lectern.grader.kind.java.console;

import java.security.SecureRandom;
import java.util.Random;

/**
 * The console's source for the random numbers that the budget does not seed. The public members are
 * called by the rewritten bytecode.
 */
public class SeededRandom extends SecureRandom {
  private static final long serialVersionUID = 1L;

  private static Random numbers = new Random();

  public SeededRandom() {}

  public SeededRandom(byte[] ignoredSeed) {}

  static void reset(long seed) {
    numbers = new Random(~seed);
  }

  public static Random current() {
    return new Random(seed());
  }

  public static long seed() {
    return numbers.nextLong();
  }

  public static double random() {
    return numbers.nextDouble();
  }

  /** Stands in for one that a factory made. */
  public static Object inPlaceOf(Object made) {
    return new SeededRandom();
  }

  @Override
  public void nextBytes(byte[] bytes) {
    numbers.nextBytes(bytes);
  }
}

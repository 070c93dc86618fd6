package org.lectern.grader.runtime.jvm.guard;

import java.security.SecureRandom;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tokens and salts that metered code draws. They are truly random, except in a replay. Each
 * replay draws the same series, so its pages and hashes are ones that have been seen before.
 */
public final class RepeatableSecrets {
  /** Two series, so that one more token does not change the salts. */
  private final SplittableRandom bytes = new SplittableRandom(1);

  private final SplittableRandom ids = new SplittableRandom(2);

  private static @Nullable RepeatableSecrets inUse;

  /** Does some work, in which code draws the next secrets of this series. */
  public <T> T during(Supplier<T> work) {
    inUse = this;
    try {
      return work.get();
    } finally {
      inUse = null;
    }
  }

  public static void nextBytes(SecureRandom source, byte[] into) {
    if (inUse == null || source.getClass() != SecureRandom.class) {
      source.nextBytes(into);
    } else {
      inUse.bytes.nextBytes(into);
    }
  }

  /** Has the version and variant bits of any random UUID. */
  public static UUID randomUuid() {
    return inUse == null
        ? UUID.randomUUID()
        : new UUID(
            (inUse.ids.nextLong() & ~0xF000L) | 0x4000L,
            (inUse.ids.nextLong() >>> 2) | Long.MIN_VALUE);
  }
}

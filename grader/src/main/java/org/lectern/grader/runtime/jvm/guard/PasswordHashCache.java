package org.lectern.grader.runtime.jvm.guard;

import java.security.spec.InvalidKeySpecException;
import java.security.spec.KeySpec;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.SecretKey;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Works out each PBKDF2 once for an answer, whose tests log in with one password many times. */
public final class PasswordHashCache {
  private static final int MOST_KEPT = 64;
  private static final Map<Recipe, SecretKey> KEPT = new HashMap<>();

  private record Recipe(String algorithm, String password, String salt, int rounds, int bits) {}

  private PasswordHashCache() {}

  public static SecretKey generateSecret(SecretKeyFactory factory, KeySpec given)
      throws InvalidKeySpecException {
    if (!factory.getAlgorithm().startsWith("PBKDF2")
        || !(given instanceof PBEKeySpec spec)
        || spec.getSalt() == null) {
      return factory.generateSecret(given);
    }
    Recipe recipe =
        new Recipe(
            factory.getAlgorithm(),
            new String(spec.getPassword()),
            HexFormat.of().formatHex(spec.getSalt()),
            spec.getIterationCount(),
            spec.getKeyLength());
    SecretKey key = KEPT.get(recipe);
    if (key == null) {
      key = factory.generateSecret(spec);
      if (KEPT.size() == MOST_KEPT) {
        KEPT.clear();
      }
      KEPT.put(recipe, key);
    }
    return key;
  }

  /** Empties the cache, or the next answer could tell from timing what this one has hashed. */
  public static void forget() {
    KEPT.clear();
  }
}

package org.lectern.grader.runtime.jvm.guard;

import java.security.spec.InvalidKeySpecException;
import java.security.spec.KeySpec;
import java.util.HexFormat;
import javax.crypto.SecretKey;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Works out each PBKDF2 once, since tests log in with one password many times. */
public final class PasswordHashCache {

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
    SecretKey key = WorkCache.find(recipe, SecretKey.class);
    if (key == null || key.isDestroyed()) {
      key = factory.generateSecret(spec);
      WorkCache.add(recipe, recipe.password().length() + recipe.salt().length(), key);
    }
    return key;
  }
}

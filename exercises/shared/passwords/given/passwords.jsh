import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** What to store for a password: rounds:salt:hash. A real site needs 600,000 rounds. */
String hash(String password) {
  int rounds = 1000;
  String salt = newToken();
  return rounds + ":" + salt + ":" + stretch(password, salt, rounds);
}

/** Whether this is the password from which the stored text was made. Null never is. */
boolean verify(String password, String stored) {
  String[] parts = stored.split(":");
  if (password == null || parts.length != 3) {
    return false;
  }
  String again = stretch(password, parts[1], Integer.parseInt(parts[0]));
  return MessageDigest.isEqual(again.getBytes(), parts[2].getBytes());
}

/** PBKDF2, the slow hash. The salt and the result are in hex. */
String stretch(String password, String salt, int rounds) {
  try {
    PBEKeySpec work = new PBEKeySpec(password.toCharArray(), HexFormat.of().parseHex(salt), rounds, 256);
    return HexFormat.of().formatHex(
        SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256").generateSecret(work).getEncoded());
  } catch (GeneralSecurityException e) {
    throw new IllegalStateException(e);
  }
}

/** 32 hex digits that nobody can guess. */
String newToken() {
  byte[] bytes = new byte[16];
  new SecureRandom().nextBytes(bytes);
  return HexFormat.of().formatHex(bytes);
}

/** A fast hash, in 64 hex digits. It suits a token, but not a password. */
String sha256(String text) {
  try {
    return HexFormat.of().formatHex(
        MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
  } catch (GeneralSecurityException e) {
    throw new IllegalStateException(e);
  }
}

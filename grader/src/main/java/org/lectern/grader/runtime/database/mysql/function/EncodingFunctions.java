package org.lectern.grader.runtime.database.mysql.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;

/** Hashes, and the functions that write a number or bytes in another notation. */
public final class EncodingFunctions {
  private EncodingFunctions() {}

  /** What PASSWORD() gives, and what an account keeps of its password. */
  public static String passwordHash(String password) {
    return password.isEmpty()
        ? ""
        : "*"
            + HexFormat.of()
                .withUpperCase()
                .formatHex(digest("SHA-1", digest("SHA-1", password.getBytes(UTF_8))));
  }

  static void addTo(FunctionLibrary library) {
    library.add("MD5", "b", Type.varchar(32), v -> hash("MD5", v.bytes(0)));
    library.add("SHA1 SHA", "b", Type.varchar(40), v -> hash("SHA-1", v.bytes(0)));
    library.add("SHA2", "bi", Type.varchar(128), EncodingFunctions::sha2);
    library.add("PASSWORD", "x", Type.varchar(41), v -> passwordHash(v.text(0)));
    library.add("CRC32", "b", Type.UNSIGNED, EncodingFunctions::checksum);
    library.add(
        "AES_ENCRYPT", "bb", Type.BYTES, v -> aes(Cipher.ENCRYPT_MODE, v.bytes(0), v.bytes(1)));
    library.add(
        "AES_DECRYPT", "bb", Type.BYTES, v -> aes(Cipher.DECRYPT_MODE, v.bytes(0), v.bytes(1)));
    library.special("HEX", 1, 1, EncodingFunctions::hex);
    library.add("UNHEX", "x", Type.BYTES, v -> unhex(v.text(0)));
    library.add(
        "TO_BASE64",
        "b",
        Type.TEXT,
        v -> Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(v.bytes(0)));
    library.add("FROM_BASE64", "x", Type.BYTES, v -> fromBase64(v.text(0).replaceAll("\\s", "")));
    library.special("BIN", 1, 1, a -> rebasing(a, v -> rebase(v.text(0), 10, 2)));
    library.special("OCT", 1, 1, a -> rebasing(a, v -> rebase(v.text(0), 10, 8)));
    library.special(
        "CONV", 3, 3, a -> rebasing(a, v -> rebase(v.text(0), v.integer(1), v.integer(2))));
    library.add("BIT_COUNT", "u", Type.INT, v -> (long) Long.bitCount(v.integer(0)));
    library.special("CHAR", 1, FunctionLibrary.ANY, EncodingFunctions::characters);
    library.special("CHR", 1, 1, a -> characters(a).as(Type.varchar(1)));
    library.add("INET_ATON", "x", Type.UNSIGNED, v -> addressNumber(v.text(0)));
    library.add("INET_NTOA", "i", Type.varchar(31), v -> addressText(v.integer(0)));
  }

  public static String hash(String algorithm, byte[] bytes) {
    return HexFormat.of().formatHex(digest(algorithm, bytes));
  }

  private static byte[] digest(String algorithm, byte[] bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes);
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("This JDK lacks " + algorithm, missing);
    }
  }

  private static @Nullable String sha2(ArgumentValues values) {
    long bits = values.integer(1) == 0 ? 256 : values.integer(1);
    return List.of(224L, 256L, 384L, 512L).contains(bits)
        ? hash("SHA-" + bits, values.bytes(0))
        : null;
  }

  /** MySQL's default, aes-128-ecb, with the key folded into 16 bytes. A wrong key gives NULL. */
  private static byte @Nullable [] aes(int mode, byte[] data, byte[] password) {
    byte[] key = new byte[16];
    for (int i = 0; i < password.length; i++) {
      key[i % key.length] ^= password[i];
    }
    try {
      Cipher cipher = Cipher.getInstance("AES/ECB/PKCS5Padding");
      cipher.init(mode, new SecretKeySpec(key, "AES"));
      return cipher.doFinal(data);
    } catch (BadPaddingException | IllegalBlockSizeException undecipherable) {
      return null;
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("This JDK lacks AES", missing);
    }
  }

  private static long checksum(ArgumentValues values) {
    CRC32 sum = new CRC32();
    sum.update(values.bytes(0));
    return sum.getValue();
  }

  private static Scalar hex(CompiledArguments arguments) {
    return arguments.type(0).isNumber()
        ? FunctionLibrary.compile(
            arguments,
            "u",
            Type.varchar(16),
            v -> Long.toHexString(v.integer(0)).toUpperCase(Locale.ROOT))
        : FunctionLibrary.compile(
            arguments,
            "b",
            Type.varchar(8L * arguments.type(0).width()),
            v -> HexFormat.of().withUpperCase().formatHex(v.bytes(0)));
  }

  private static byte @Nullable [] unhex(String digits) {
    return digits.chars().allMatch(HexFormat::isHexDigit)
        ? HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits)
        : null;
  }

  private static byte @Nullable [] fromBase64(String text) {
    try {
      return text.length() % 4 == 0 ? Base64.getDecoder().decode(text) : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  /** Compiles BIN, OCT or CONV, which read a BIT or hex value as its number. */
  private static Scalar rebasing(CompiledArguments arguments, FunctionLibrary.Body body) {
    DataType base = arguments.type(0).base();
    List<Scalar> all = new ArrayList<>(arguments.all());
    if (base == DataType.BIT || base == DataType.HEX) {
      all.set(0, all.get(0).as(Type.UNSIGNED));
    }
    return FunctionLibrary.compile(
        new CompiledArguments(all, arguments.environment()), "xii", Type.varchar(64), body);
  }

  /** A negative base means that the number has a sign. */
  private static @Nullable String rebase(String typed, long from, long to) {
    if (typed.isEmpty() || !isBase(from) || !isBase(to)) {
      return null;
    }
    String text = typed.strip();
    int radix = (int) Math.abs(from);
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = start;
    while (end < Math.min(text.length(), 200) && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    BigInteger size = new BigInteger("0" + text.substring(start, end), radix);
    long bits =
        size.bitLength() > 64 ? -1 : text.startsWith("-") ? -size.longValue() : size.longValue();
    return (to < 0 ? Long.toString(bits, (int) -to) : Long.toUnsignedString(bits, (int) to))
        .toUpperCase(Locale.ROOT);
  }

  private static boolean isBase(long base) {
    return Math.abs(base) >= 2 && Math.abs(base) <= 36;
  }

  private static Scalar characters(CompiledArguments arguments) {
    List<Scalar> codes =
        IntStream.range(0, arguments.count()).mapToObj(arguments::integer).toList();
    return Scalar.from(
        codes,
        Type.BYTES,
        row -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          for (Scalar each : codes) {
            if (each.evaluate(row) instanceof Long code) {
              for (int shift = 24; shift >= 0; shift -= 8) {
                if (shift == 0 || code.intValue() >>> shift != 0) {
                  bytes.write(code.intValue() >>> shift);
                }
              }
            }
          }
          return bytes.toByteArray();
        });
  }

  private static @Nullable Long addressNumber(String text) {
    if (!text.matches("\\d{1,3}(\\.\\d{1,3}){0,3}")) {
      return null;
    }
    String[] parts = text.split("\\.", -1);
    long number = 0;
    for (int i = 0; i < parts.length; i++) {
      long part = Long.parseLong(parts[i]);
      if (part > 255) {
        return null;
      }
      number |= part << (i == parts.length - 1 ? 0 : 24 - 8 * i);
    }
    return number;
  }

  private static @Nullable String addressText(long number) {
    return number >>> 32 != 0
        ? null
        : "%s.%s.%s.%s"
            .formatted(number >> 24, number >> 16 & 255, number >> 8 & 255, number & 255);
  }
}

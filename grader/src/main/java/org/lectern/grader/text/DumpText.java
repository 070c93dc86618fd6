package org.lectern.grader.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a SQL script. The dump programs write a BLOB as raw bytes between quotes, so their files
 * are not always UTF-8. Such a literal is rewritten in hexadecimal, which means the same.
 */
public final class DumpText {
  private static final Pattern DUMP_IN_UTF_8 =
      Pattern.compile("(?s)-- (MySQL|MariaDB) dump .*SET NAMES utf8");
  private static final Pattern QUOTED =
      Pattern.compile("`[^`]*+`|'((?:[^'\\\\]++|\\\\.)*+)'", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);
  private static final int HEADER = 2000;

  private DumpText() {}

  /** As {@link TextFile#of}. */
  public static String of(byte[] bytes) throws IOException {
    try {
      return TextFile.of(bytes);
    } catch (IOException notText) {
      // In this encoding each character stands for one byte.
      String raw = new String(bytes, ISO_8859_1);
      if (!DUMP_IN_UTF_8.matcher(raw).region(0, Math.min(raw.length(), HEADER)).find()) {
        throw notText;
      }
      // A line break in a value is always escaped, so no literal spans two lines.
      String text =
          Arrays.stream(raw.split("\n", -1))
              .map(line -> isUtf8(line) ? line : QUOTED.matcher(line).replaceAll(DumpText::literal))
              .collect(Collectors.joining("\n"));
      return TextFile.of(text.getBytes(ISO_8859_1));
    }
  }

  private static String literal(MatchResult quoted) {
    if (quoted.group(1) == null || isUtf8(quoted.group(1))) {
      return Matcher.quoteReplacement(quoted.group());
    }
    String value = ESCAPE.matcher(quoted.group(1)).replaceAll(escape -> unescaped(escape.group(1)));
    return "X'" + HexFormat.of().formatHex(value.getBytes(ISO_8859_1)) + "'";
  }

  private static String unescaped(String letter) {
    int place = "0nrZ".indexOf(letter);
    return place < 0 ? Matcher.quoteReplacement(letter) : "\0\n\r\032".substring(place, place + 1);
  }

  private static boolean isUtf8(String raw) {
    byte[] bytes = raw.getBytes(ISO_8859_1);
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }
}

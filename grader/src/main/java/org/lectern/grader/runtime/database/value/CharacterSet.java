package org.lectern.grader.runtime.database.value;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * One of the servers' character sets.
 *
 * @param collation its default collation
 * @param mostBytes that one character takes
 * @param encoding null for those that hold all of Unicode, or that this JDK lacks
 */
public record CharacterSet(
    String name, String collation, int mostBytes, @Nullable Charset encoding) {
  /**
   * Each is a name, the middle of its default collation's name, the most bytes, and Java's name.
   */
  private static final String TABLE =
      """
      armscii8 general 1 -, ascii general 1 US-ASCII, big5 chinese 2 Big5, cp1250 general 1 windows-1250, \
      cp1251 general 1 windows-1251, cp1256 general 1 windows-1256, cp1257 general 1 windows-1257, \
      cp850 general 1 IBM850, cp852 general 1 IBM852, cp866 general 1 IBM866, cp932 japanese 2 windows-31j, \
      dec8 swedish 1 -, eucjpms japanese 3 EUC-JP, euckr korean 2 EUC-KR, gb18030 chinese 4 -, \
      gb2312 chinese 2 GB2312, gbk chinese 2 GBK, geostd8 general 1 -, greek general 1 ISO-8859-7, \
      hebrew general 1 ISO-8859-8, hp8 english 1 -, keybcs2 general 1 -, koi8r general 1 KOI8-R, \
      koi8u general 1 KOI8-U, latin1 swedish 1 windows-1252, latin2 general 1 ISO-8859-2, \
      latin5 turkish 1 ISO-8859-9, latin7 general 1 ISO-8859-13, macce general 1 x-MacCentralEurope, \
      macroman general 1 x-MacRoman, sjis japanese 2 Shift_JIS, swe7 swedish 1 -, tis620 thai 1 TIS-620, \
      ucs2 general 2 -, ujis japanese 3 EUC-JP, utf16 general 4 -, utf16le general 4 -, utf32 general 4 -, \
      utf8mb3 general 3 -, utf8mb4 general 4 -""";

  private static final Map<String, String[]> ROWS =
      Arrays.stream(TABLE.split(", "))
          .map(row -> row.split(" "))
          .collect(Collectors.toMap(row -> row[0], row -> row));

  private static final Map<String, CharacterSet> USED = new ConcurrentHashMap<>();

  /** Whether a name, in lower case, is that of a character set. */
  public static boolean exists(String name) {
    return ROWS.containsKey(name) || name.equals("utf8") || name.equals("binary");
  }

  static CharacterSet named(String name) {
    return USED.computeIfAbsent(name.equals("utf8") ? "utf8mb3" : name, CharacterSet::read);
  }

  private static CharacterSet read(String name) {
    if (name.equals("binary")) {
      return new CharacterSet(name, name, 1, null);
    }
    String[] row = ROWS.get(name);
    if (row == null) {
      throw SqlError.invalid(1115, "There is no character set '" + name + "'.");
    }
    return new CharacterSet(
        name,
        name + "_" + row[1] + "_ci",
        Integer.parseInt(row[2]),
        !row[3].equals("-") && Charset.isSupported(row[3]) ? Charset.forName(row[3]) : null);
  }

  /** The text, with a question mark for each character that this set lacks. */
  String encodable(String text) {
    if (encoding != null) {
      return new String(text.getBytes(encoding), encoding);
    }
    boolean narrow =
        (name.equals("utf8mb3") || name.equals("ucs2"))
            && text.codePointCount(0, text.length()) < text.length();
    return narrow ? text.replaceAll("[^\\x00-\\uFFFF]", "?") : text;
  }
}

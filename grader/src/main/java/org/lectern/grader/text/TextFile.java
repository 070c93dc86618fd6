package org.lectern.grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a text file as editors really save it. */
public final class TextFile {
  /** Far above any lesson, answer, dump or batch, and low enough to refuse a wrong file quickly. */
  private static final int MAX_MEGABYTES = 64;

  private static final Pattern FOREIGN_RUN =
      Pattern.compile("[^\\x00-\\x7F\u00a0«»‘’“”„–—…]{4,}|(?:[ƒ‚\uFFFD].){3}");

  private TextFile() {}

  /**
   * The text with LF line ends and no byte-order mark.
   *
   * @throws IOException with a message for the user, which does not repeat the path
   */
  public static String read(Path file) throws IOException {
    return of(bytes(file));
  }

  /** A file that is not too large, or a message as {@link #read} gives. */
  public static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("this is a folder, not a file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
    } catch (NoSuchFileException e) {
      throw new IOException("there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException("permission to read it is denied", e);
    }
    if (bytes.length > MAX_MEGABYTES << 20) {
      throw new IOException("the file is larger than the limit of " + MAX_MEGABYTES + " MB");
    }
    return bytes;
  }

  /** As {@link #read}, for a file that was uploaded. */
  public static String of(byte[] bytes) throws IOException {
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new IOException("this is not plain text; save it as UTF-8");
    }
    return withoutEndMarks(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decode(byte[] bytes) throws IOException {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String plain = new String(bytes, UTF_8);
    return plain.indexOf('\uFFFD') < 0 ? plain : withStrays(bytes);
  }

  /** Reads each byte that is not UTF-8 as Windows-1252. */
  private static String withStrays(byte[] bytes) throws IOException {
    Charset legacy = Charset.forName("windows-1252");
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
      strays++;
    }
    // A few pasted bytes do not make a file a legacy one.
    long accents =
        strays == 0 ? 0 : out.duplicate().flip().chars().filter(c -> c > 127).count() - strays;
    return accents >= strays ? out.flip().toString() : western(new String(bytes, legacy));
  }

  /** Another code page read as Windows-1252 gives runs of accents that no Western word has. */
  private static String western(String text) throws IOException {
    Matcher run = FOREIGN_RUN.matcher(text);
    while (run.find()) {
      if (run.group().chars().distinct().count() > 2) {
        long line = text.substring(0, run.start() + 1).lines().count();
        throw new IOException(
            "line " + line + " is in a code page that the file does not name; save it as UTF-8");
      }
    }
    return text;
  }

  /** UTF-16 or UTF-32, known by the mark or by the zeros around a first Latin character. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int first = ByteBuffer.wrap(bytes).getChar();
    int second = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getChar(2);
    if (first == 0) {
      return second == 0xFEFF ? Charset.forName("UTF-32BE") : null;
    }
    if (first == 0xFFFE || bytes[1] == 0) {
      return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  /** Drops byte-order marks, and the Ctrl-Z that Windows' {@code copy} appends. */
  private static String withoutEndMarks(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }
}

package org.lectern.grader.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Reads a text file: UTF-8, or the encoding that its byte-order mark names. It never guesses. */
public final class TextFile {
  /** Far above any lesson, answer, dump or batch, and low enough to refuse a wrong file quickly. */
  private static final int MAX_MEGABYTES = 64;

  private static final String NOT_UTF_8 = "this is not plain text in UTF-8; save it as UTF-8";

  private TextFile() {}

  /**
   * The text with LF line ends and no byte-order mark.
   *
   * @throws IOException with a message for the user, which does not repeat the path
   */
  public static String read(Path file) throws IOException {
    return of(bytes(file));
  }

  /** For a file that the user named: a failure is a {@link UserFacingException} with its name. */
  public static String readOrExplain(Path file) {
    try {
      return read(file);
    } catch (IOException e) {
      throw new UserFacingException(file + ": " + e.getMessage() + ".", e);
    }
  }

  /** The bytes of a file that is within the size limit. Fails as {@link #read} does. */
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
    StringWriter decoded = new StringWriter();
    try {
      // Despite its name, this reader only decodes: by the byte-order mark, or as strict UTF-8.
      new YamlUnicodeReader(new ByteArrayInputStream(bytes)).transferTo(decoded);
    } catch (CharacterCodingException e) {
      throw new IOException(NOT_UTF_8, e);
    }
    String text = decoded.toString();
    if (text.indexOf('\0') >= 0) {
      throw new IOException(NOT_UTF_8);
    }
    // Windows' copy command appends a Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return text.substring(0, end).replace("\r\n", "\n").replace('\r', '\n');
  }
}

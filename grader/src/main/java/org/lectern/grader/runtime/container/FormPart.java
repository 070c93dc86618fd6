package org.lectern.grader.runtime.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;

/** One field or file of a {@code multipart/form-data} body. */
final class FormPart implements Part {
  private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\";]+)");

  private static final String BLANK_LINE = "\r\n\r\n";

  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final byte[] content;

  /** The text holds one character for each byte. */
  private FormPart(String head, String body) {
    for (String line : new String(head.getBytes(ISO_8859_1), UTF_8).split("\r\n", -1)) {
      String[] sides = line.split(":", 2);
      if (sides.length == 2) {
        headers.put(sides[0].strip(), sides[1].strip());
      }
    }
    content = body.getBytes(ISO_8859_1);
  }

  static List<FormPart> split(String contentType, byte[] body) {
    Matcher boundary = BOUNDARY.matcher(contentType);
    List<FormPart> parts = new ArrayList<>();
    if (boundary.find()) {
      String text = "\r\n" + new String(body, ISO_8859_1);
      String divider = "\r\n--" + boundary.group(1);
      for (int start = 0, end; start <= text.length(); start = end + divider.length()) {
        end = text.indexOf(divider, start);
        end = end < 0 ? text.length() : end;
        String piece = text.substring(start, end);
        int gap = piece.indexOf(BLANK_LINE);
        if (gap >= 0) {
          parts.add(
              new FormPart(piece.substring(0, gap), piece.substring(gap + BLANK_LINE.length())));
        }
      }
    }
    return parts;
  }

  String text() {
    return new String(content, UTF_8);
  }

  @Override
  public InputStream getInputStream() {
    return new ByteArrayInputStream(content);
  }

  @Override
  public @Nullable String getContentType() {
    return headers.get("Content-Type");
  }

  @Override
  public String getName() {
    return Objects.requireNonNullElse(disposition("name"), "");
  }

  @Override
  public @Nullable String getSubmittedFileName() {
    return disposition("filename");
  }

  @Override
  public long getSize() {
    return content.length;
  }

  /** Into the answer's folder in memory. */
  @Override
  public void write(String fileName) throws IOException {
    Files.write(MemoryFolder.of(fileName), content);
  }

  /** There is no temporary file to delete. */
  @Override
  public void delete() {}

  @Override
  public @Nullable String getHeader(String name) {
    return headers.get(name);
  }

  @Override
  public Collection<String> getHeaders(String name) {
    return Stream.ofNullable(headers.get(name)).toList();
  }

  @Override
  public Collection<String> getHeaderNames() {
    return List.copyOf(headers.keySet());
  }

  @Override
  public String toString() {
    return "Part " + getName();
  }

  private @Nullable String disposition(String parameter) {
    Matcher value =
        Pattern.compile("; *" + parameter + "=\"([^\"]*)\"")
            .matcher(headers.getOrDefault("Content-Disposition", ""));
    return value.find() ? value.group(1) : null;
  }
}

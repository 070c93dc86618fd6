package org.lectern.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The fields of a POST. They are read here, not by the container, so that the size limit and the
 * encoding are the same wherever the WAR is deployed.
 */
public final class PostedForm {
  /** An answer and its input, each of the greatest size and with every byte escaped, still fit. */
  public static final int MAX_KILOBYTES = 400;

  private static final int MAX_FIELDS = 500;

  public static final int MAX_UPLOAD_MEGABYTES = 2;

  /** Leaves room for the other fields beside a file of the greatest size. */
  private static final int MAX_UPLOAD = (MAX_UPLOAD_MEGABYTES << 20) + (64 << 10);

  /** Set on every servlet, so that any form may have a file. Uploads stay in memory. */
  public static final MultipartConfigElement UPLOADS =
      new MultipartConfigElement("", MAX_UPLOAD, MAX_UPLOAD, MAX_UPLOAD);

  private final Map<String, List<String>> fields = new HashMap<>();
  private final Map<String, Upload> uploads = new HashMap<>();
  private Instant receivedAt = Instant.MAX;

  /** A file that was chosen in a {@code multipart/form-data} form. */
  public record Upload(String name, byte[] bytes) {}

  private PostedForm() {}

  /** Returns the form that a filter has already {@link #read}. */
  public static PostedForm of(HttpServletRequest request) {
    return (PostedForm) request.getAttribute(PostedForm.class.getName());
  }

  public static PostedForm read(HttpServletRequest request) throws IOException {
    boolean multipart = String.valueOf(request.getContentType()).startsWith("multipart/form-data");
    PostedForm form = multipart ? readParts(request) : readPairs(request);
    form.receivedAt = Instant.ofEpochMilli(System.currentTimeMillis());
    request.setAttribute(PostedForm.class.getName(), form);
    return form;
  }

  private static PostedForm readParts(HttpServletRequest request) throws IOException {
    if (request.getContentLengthLong() > MAX_UPLOAD) {
      throw tooLarge(MAX_UPLOAD_MEGABYTES + " MB");
    }
    PostedForm form = new PostedForm();
    try {
      request.setCharacterEncoding(UTF_8.name());
      for (Part part : request.getParts()) {
        form.add(part);
      }
    } catch (IOException | ServletException | IllegalStateException e) {
      throw HttpException.malformed(
          "The upload is incomplete, or past the limit of " + MAX_UPLOAD_MEGABYTES + " MB.");
    }
    return form;
  }

  private void add(Part part) throws IOException {
    try (InputStream content = part.getInputStream()) {
      String file = part.getSubmittedFileName();
      if (file == null) {
        fields
            .computeIfAbsent(part.getName(), name -> new ArrayList<>())
            .add(new String(content.readAllBytes(), UTF_8).replace("\r\n", "\n"));
      } else if (!file.isEmpty()) {
        uploads.put(part.getName(), new Upload(file, content.readAllBytes()));
      }
    }
  }

  /** A request's body, or empty if it is larger than {@link #MAX_KILOBYTES}. */
  public static Optional<byte[]> body(HttpServletRequest request) throws IOException {
    int limit = MAX_KILOBYTES << 10;
    return request.getContentLengthLong() > limit
        ? Optional.empty()
        : Optional.of(request.getInputStream().readNBytes(limit + 1))
            .filter(read -> read.length <= limit);
  }

  private static PostedForm readPairs(HttpServletRequest request) throws IOException {
    byte[] body = body(request).orElseThrow(() -> tooLarge(MAX_KILOBYTES + " KB"));
    String[] pairs = new String(body, UTF_8).split("&", MAX_FIELDS + 1);
    if (pairs.length > MAX_FIELDS) {
      throw tooLarge(MAX_FIELDS + " fields");
    }
    PostedForm form = new PostedForm();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      form.fields
          .computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
          .add(parts.length == 2 ? decode(parts[1]) : "");
    }
    return form;
  }

  /** When its last byte arrived. Waiting for the store after that must not make an answer late. */
  public Instant receivedAt() {
    return receivedAt;
  }

  /** Empty if no file was chosen. */
  public Optional<Upload> upload(String name) {
    return Optional.ofNullable(uploads.get(name));
  }

  public List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  public Optional<String> optional(String name) {
    return all(name).stream().findFirst();
  }

  /** The first value of each field. */
  public Map<String, String> firstValues() {
    Map<String, String> values = new HashMap<>();
    fields.forEach((name, all) -> values.put(name, all.get(0)));
    return values;
  }

  /**
   * A hash that is equal when the same POST is sent again. The random field of {@code once.tag}
   * makes it differ for a form that was opened again and filled in the same way.
   */
  public static String hash(HttpServletRequest request) {
    return Secret.hash("form", request.getRequestURI() + new TreeMap<>(of(request).fields));
  }

  public String required(String name) {
    return optional(name)
        .orElseThrow(() -> HttpException.malformed("The field \"" + name + "\" is missing."));
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8).replace("\r\n", "\n");
    } catch (IllegalArgumentException e) {
      throw HttpException.malformed("The form is not URL-encoded.");
    }
  }

  private static HttpException tooLarge(String limit) {
    return new HttpException(
        413,
        "Too large",
        "This request is past the request size limit of " + limit + ", so it was not accepted.");
  }
}

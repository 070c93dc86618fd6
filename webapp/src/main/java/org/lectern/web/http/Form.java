package org.lectern.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fields of a POST. They are read here, not by the container, so that the size limit and the
 * encoding are the same wherever the WAR is deployed.
 */
public final class Form {
  /** An answer and its input, each of the greatest size and with every byte escaped, still fit. */
  private static final int MAX_KILOBYTES = 400;

  private static final int MAX_FIELDS = 500;

  private final Map<String, List<String>> fields = new HashMap<>();

  private Form() {}

  /** The form of a POST that has passed the {@link VisitorFilter}. */
  public static Form of(HttpServletRequest request) {
    return (Form) request.getAttribute(Form.class.getName());
  }

  static Form read(HttpServletRequest request) throws IOException {
    int limit = MAX_KILOBYTES << 10;
    if (request.getContentLengthLong() > limit) {
      throw tooLarge(MAX_KILOBYTES + " KB");
    }
    byte[] body = request.getInputStream().readNBytes(limit + 1);
    if (body.length > limit) {
      throw tooLarge(MAX_KILOBYTES + " KB");
    }
    String[] pairs = new String(body, UTF_8).split("&", MAX_FIELDS + 1);
    if (pairs.length > MAX_FIELDS) {
      throw tooLarge(MAX_FIELDS + " fields");
    }
    Form form = new Form();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      form.fields
          .computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
          .add(parts.length == 2 ? decode(parts[1]) : "");
    }
    request.setAttribute(Form.class.getName(), form);
    return form;
  }

  public List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  public Optional<String> optional(String name) {
    return all(name).stream().findFirst();
  }

  public String required(String name) {
    return optional(name)
        .orElseThrow(() -> Rejection.malformed("The field \"" + name + "\" is missing."));
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8).replace("\r\n", "\n");
    } catch (IllegalArgumentException e) {
      throw Rejection.malformed("The form is not URL-encoded.");
    }
  }

  private static Rejection tooLarge(String limit) {
    return new Rejection(
        413,
        "Too large",
        "This request is past the request size limit of " + limit + ", so it was not accepted.");
  }
}

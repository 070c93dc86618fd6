package org.lectern.grader.runtime.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A name and a value from a query or a form. */
public record FormField(String name, String value) {
  public static final String FORM_TYPE = "application/x-www-form-urlencoded";

  /** Leaves out a field whose percent-encoding is broken. */
  public static List<FormField> decode(String encoded) {
    List<FormField> fields = new ArrayList<>();
    for (String pair : encoded.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      Optional<String> name = unescape(sides[0]).filter(text -> !text.isEmpty());
      Optional<String> value = unescape(sides.length == 2 ? sides[1] : "");
      if (name.isPresent() && value.isPresent()) {
        fields.add(new FormField(name.get(), value.get()));
      }
    }
    return fields;
  }

  public static String encode(List<FormField> fields) {
    return fields.stream()
        .map(
            field ->
                URLEncoder.encode(field.name(), UTF_8)
                    + "="
                    + URLEncoder.encode(field.value(), UTF_8))
        .collect(Collectors.joining("&"));
  }

  static Optional<String> unescape(String text) {
    try {
      return Optional.of(URLDecoder.decode(text, UTF_8));
    } catch (IllegalArgumentException broken) {
      return Optional.empty();
    }
  }
}

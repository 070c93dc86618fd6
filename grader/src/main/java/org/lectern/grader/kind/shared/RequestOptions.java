package org.lectern.grader.kind.shared;

import static org.lectern.grader.course.WrittenOptions.fault;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.lectern.grader.course.WrittenOptions;

/**
 * What a website's task fixes and what it leaves open, for {@code compare: requests}.
 *
 * @param text selects the elements whose text is compared
 * @param fields for some fields, a regular expression that each generated value must match
 * @param ignored columns, as {@code table.column}, and cookies, as {@code cookie NAME}
 */
public record RequestOptions(List<String> text, Map<String, String> fields, List<String> ignored) {
  static final List<String> NAMES = List.of("text", "fields", "ignore");
  private static final String COOKIE = "cookie ";

  /** What a field that is named alone must match: nothing, so it has only its known values. */
  private static final String NOTHING = "(?!)";

  static RequestOptions of(WrittenOptions written) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String rule : written.all("fields")) {
      String[] parts = rule.split("=", 2);
      String pattern = parts.length == 1 ? NOTHING : parts[1];
      try {
        fields.put(parts[0].strip(), Pattern.compile(pattern).pattern());
      } catch (PatternSyntaxException malformed) {
        throw fault(
            "in fields, "
                + pattern
                + " is no regular expression: "
                + malformed.getDescription()
                + ".");
      }
    }
    for (String name : written.all("ignore")) {
      if (!name.matches(COOKIE + "\\S+|[^.]+\\.[^.]+")) {
        throw fault("ignore takes TABLE.COLUMN or cookie NAME, not " + name + ".");
      }
    }
    return new RequestOptions(written.all("text"), fields, written.all("ignore"));
  }

  public boolean allows(String field, String value) {
    return !fields.containsKey(field) || value.matches(fields.get(field));
  }

  public boolean ignoresCookie(String name) {
    return ignored.contains(COOKIE + name);
  }

  public List<String> ignoredColumns() {
    return ignored.stream().filter(name -> !name.startsWith(COOKIE)).toList();
  }
}

package org.lectern.grader.course;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values that make one version of an exercise or question, by name. */
public record Variant(Map<String, String> values) {
  /** Of a task without variants, or of an answer that was given before its task had any. */
  public static final Variant NONE = new Variant(Map.of());

  static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+(?:-\\p{L}[\\p{L}\\p{N}_]*+)*+";

  /** {@code {{1}}} and {@code {{true}}} are no placeholders, since Java writes arrays so. */
  static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\{ *(?!(?:true|false|null) *})(" + NAME + ") *}}");

  public Variant {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** The text with each value in the place of its {@code {{name}}}. Other names stay. */
  String fill(String text) {
    if (isEmpty() || !text.contains("{{")) {
      return text;
    }
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
  }

  static Set<String> namesIn(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Only the values that have one of these names. */
  Variant only(Set<String> names) {
    Map<String, String> kept = new TreeMap<>(values);
    kept.keySet().retainAll(names);
    return new Variant(kept);
  }

  /** Where both have a name, the other's value wins. */
  Variant plus(Variant other) {
    Map<String, String> all = new TreeMap<>(values);
    all.putAll(other.values);
    return new Variant(all);
  }

  /** Such as {@code height = 10, width = 4}. */
  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(value -> value.getKey() + " = " + value.getValue())
        .collect(Collectors.joining(", "));
  }
}

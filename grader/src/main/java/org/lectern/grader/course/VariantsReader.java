package org.lectern.grader.course;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.lectern.grader.text.Spelling;

/** Reads {@code variants}, and refuses a placeholder that it does not list. */
final class VariantsReader {
  static final String FIELD = "variants";

  /** With JSON's escapes, a variant still fits its column in the site's store. */
  private static final int MOST_CHARACTERS = 4000;

  private VariantsReader() {}

  /** {@code asked} is the text that a learner reads, with its placeholders. */
  static Variants read(YamlFields fields, String asked) {
    if (!fields.has(FIELD)) {
      return Variants.NONE;
    }
    List<List<Variant>> lists = new ArrayList<>();
    if (fields.isList(FIELD)) {
      lists.add(rows(fields, FIELD));
    } else {
      for (YamlFields named : fields.mappings(FIELD)) {
        named.keys().forEach(name -> lists.add(rows(named, name)));
      }
    }
    if (lists.isEmpty()) {
      throw fields.fault(
          FIELD, "variants lists nothing. Write, for example, variants: {height: [10, 20]}.");
    }
    Set<String> names = new HashSet<>();
    int longest = 0;
    for (List<Variant> rows : lists) {
      longest += rows.stream().mapToInt(row -> row.toString().length()).max().orElse(0);
      for (String name : rows.get(0).values().keySet()) {
        if (!Variant.namesIn("{{" + name + "}}").contains(name)) {
          throw fields.fault(
              FIELD, "\"" + name + "\" cannot be a name. Use a word such as height or max_pages.");
        } else if (!names.add(name)) {
          throw fields.fault(FIELD, name + " is in two lists of variants. Keep it in one.");
        }
      }
    }
    if (longest > MOST_CHARACTERS) {
      throw fields.fault(
          FIELD, "the values of one variant pass the limit of " + MOST_CHARACTERS + " characters.");
    }
    return new Variants(lists, Variant.namesIn(asked));
  }

  private static List<Variant> rows(YamlFields fields, String key) {
    List<Variant> rows = fields.rows(key).stream().map(Variant::new).toList();
    if (rows.isEmpty() || rows.get(0).isEmpty()) {
      throw fields.fault(key, key + " has no values. List them, such as [10, 20].");
    }
    Set<String> names = rows.get(0).values().keySet();
    Set<Variant> seen = new HashSet<>();
    for (Variant row : rows) {
      if (!row.values().keySet().equals(names)) {
        throw fields.fault(
            key,
            "each row of %s needs the names %s, but one has %s."
                .formatted(key, String.join(", ", names), row));
      } else if (!seen.add(row)) {
        throw fields.fault(key, row + " is listed twice. Keep one.");
      } else if (row.values().values().stream()
          .anyMatch(value -> !Variant.namesIn(value).isEmpty())) {
        throw fields.fault(
            key, "a value cannot hold a placeholder. To tie values together, put them in one row.");
      }
    }
    return rows;
  }

  /** Throws if the text, which starts at {@code start}, has a placeholder without a value. */
  static void checkNames(String text, FileLocation start, Variants variants) {
    Set<String> known = variants.first().values().keySet();
    for (Matcher found = Variant.PLACEHOLDER.matcher(text); found.find(); ) {
      String name = found.group(1);
      if (!known.contains(name)) {
        int line =
            start.line() + (int) text.chars().limit(found.start()).filter(c -> c == '\n').count();
        throw new CourseException(
            new FileLocation(start.file(), line),
            "variants has no value named %s.%s If this is code, write { {%s} }."
                .formatted(name, Spelling.suggestion(name, known), name));
      }
    }
  }
}

package org.lectern.web.teach.route;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.http.Secret;

/**
 * A form for something that a colleague, or another tab, may change while it is open. It carries a
 * hash of each value that it showed, so that saving changes only the fields that were edited.
 */
public final class EditedForm {
  /** The name of the field in {@code shown.tag}. */
  private static final String SHOWN = "shown";

  private static final int HASH_LENGTH = 12;

  private EditedForm() {}

  /** The stored values, ready to be shown. */
  public static ClassForm showing(ClassForm stored) {
    return stored.with(SHOWN, hashes(stored));
  }

  /**
   * Merges the edits into what is stored now. A field that both sides changed gets an error with
   * the stored value; saving the form again then replaces that value.
   */
  public static ClassForm merged(Map<String, String> sent, ClassForm stored) {
    ClassForm typed = ClassForm.from(sent).with(SHOWN, hashes(stored));
    Set<String> shown = Set.copyOf(List.of(sent.getOrDefault(SHOWN, "").split(" ", -1)));
    stored
        .values()
        .forEach(
            (field, now) -> {
              String mine = typed.text(field);
              if (!typed.sent(field) || shown.contains(hash(field, mine))) {
                typed.given().put(field, now);
                typed.with(field, now);
              } else if (typed.sent(SHOWN)
                  && !mine.equals(now)
                  && !shown.contains(hash(field, now))) {
                typed.refuse(field, clash(now));
              }
            });
    return typed;
  }

  private static String clash(String theirs) {
    String readable = theirs.replaceFirst("^([0-9-]{10})T([0-9:]{5})$", "$1 $2");
    return "While this page was open, someone %s. Save again to use yours instead."
        .formatted(theirs.isEmpty() ? "removed this" : "saved \"" + readable + "\" here");
  }

  private static String hashes(ClassForm stored) {
    return stored.values().entrySet().stream()
        .map(field -> hash(field.getKey(), field.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static String hash(String field, String value) {
    return Secret.hash(field, value).substring(0, HASH_LENGTH);
  }
}

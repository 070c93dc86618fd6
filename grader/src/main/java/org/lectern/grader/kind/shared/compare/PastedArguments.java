package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.jdbc.PastedText;

/**
 * Arguments that show whether a text reaches SQL outside a parameter, whatever the call returns.
 */
final class PastedArguments {
  private static final int MAX_CONSTANTS = 16;

  private PastedArguments() {}

  /**
   * A call with a marked text in one place. The code's constants go around the marker, to get it
   * past a check of only the text's start or end.
   */
  static Set<List<Object>> around(List<Object> usual, CodeConstants constants) {
    String marker = PastedText.MARKER;
    Set<List<Object>> calls = new LinkedHashSet<>();
    for (int i = 0; i < usual.size(); i++) {
      if (usual.get(i) instanceof String own) {
        List<String> texts =
            new ArrayList<>(
                List.of(marker, own + "' " + marker, own + "\\' " + marker, own + "\" " + marker));
        constants.texts().stream()
            .filter(text -> text.matches("[\\w ,]*\\w[\\w ,]*"))
            .limit(MAX_CONSTANTS)
            .forEach(text -> Collections.addAll(texts, text + " " + marker, marker + " " + text));
        for (String text : texts) {
          List<Object> call = new ArrayList<>(usual);
          call.set(i, text);
          calls.add(call);
        }
      }
    }
    return calls;
  }
}

package org.lectern.grader.kind.shared.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A program's standard inputs, in which ranges and patterns stand for generated values. */
public final class StandardInputs {
  private final List<InputTemplate> templates;

  public StandardInputs(List<String> written) {
    templates =
        (written.isEmpty() ? List.of("") : written).stream().map(InputTemplate::new).toList();
  }

  /**
   * The first input, with the lowest number of each range and the plainest text of each pattern.
   */
  public String first() {
    return templates.get(0).plainest();
  }

  /** The inputs that every answer gets, the simplest first. */
  List<String> around(CodeConstants constants) {
    return sorted(constants, true);
  }

  /** More inputs, for the constants that only one answer has. */
  List<String> aroundOwn(CodeConstants constants) {
    return sorted(constants, false);
  }

  private List<String> sorted(CodeConstants constants, boolean all) {
    Map<String, Double> weights = new LinkedHashMap<>();
    templates.forEach(template -> weights.putAll(template.inputs(constants, all)));
    return weights.keySet().stream().sorted(Comparator.comparing(weights::get)).toList();
  }
}

package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.probe.NumberProbes;

/** One entry of {@code input}: fixed text with slots between. */
final class InputTemplate {
  private static final Pattern SLOT =
      Pattern.compile("\\{(-?\\d{1,9})\\.\\.(-?\\d{1,9})}|\\{/(.+?)/}");
  private static final int RANDOM_FILLINGS = 25;

  private final List<String> fixed = new ArrayList<>();
  private final List<InputSlot> slots = new ArrayList<>();

  InputTemplate(String written) {
    Matcher slot = SLOT.matcher(written);
    int from = 0;
    while (slot.find()) {
      fixed.add(written.substring(from, slot.start()));
      slots.add(
          slot.group(3) != null
              ? InputSlot.Text.of(slot.group(3))
              : new InputSlot.Range(Long.parseLong(slot.group(1)), Long.parseLong(slot.group(2))));
      from = slot.end();
    }
    fixed.add(written.substring(from));
  }

  String plainest() {
    return filled(slots.stream().map(InputSlot::plainest).toList());
  }

  /**
   * Inputs, each with how hard it is to read.
   *
   * @param all whether to add those that do not depend on the constants
   */
  Map<String, Double> inputs(CodeConstants constants, boolean all) {
    Random random = new Random(0);
    List<List<String>> fillings = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      for (String value : slots.get(i).telling(constants, all)) {
        List<String> alone = any(random);
        alone.set(i, value);
        fillings.add(alone);
        fillings.add(slots.stream().map(s -> s.allows(value) ? value : s.plainest()).toList());
      }
    }
    for (int i = 0; all && i < RANDOM_FILLINGS; i++) {
      fillings.add(any(random));
    }
    for (int i = 0; all && i + 1 < slots.size(); i++) {
      addShares(i, fillings, random);
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    for (List<String> values : fillings) {
      String input = filled(values);
      List<Object> seeds = new ArrayList<>();
      for (int i = 0; i < slots.size(); i++) {
        String value = values.get(i);
        seeds.add(slots.get(i) instanceof InputSlot.Range ? (Object) Long.valueOf(value) : value);
      }
      weights.put(input, Seeds.weight(seeds) + input.length());
    }
    return weights;
  }

  /** Two numbers side by side may be a part and its whole, in either order. */
  private void addShares(int at, List<List<String>> fillings, Random random) {
    for (NumberProbes.Share share : NumberProbes.AWKWARD_SHARES) {
      for (int first = 0; first < 2; first++) {
        List<String> values = any(random);
        values.set(at + first, Long.toString(share.part()));
        values.set(at + 1 - first, Long.toString(share.whole()));
        if (slots.get(at).allows(values.get(at)) && slots.get(at + 1).allows(values.get(at + 1))) {
          fillings.add(values);
        }
      }
    }
  }

  private List<String> any(Random random) {
    return new ArrayList<>(slots.stream().map(slot -> slot.any(random)).toList());
  }

  private String filled(List<String> values) {
    StringBuilder input = new StringBuilder(fixed.get(0));
    for (int i = 0; i < values.size(); i++) {
      input.append(values.get(i)).append(fixed.get(i + 1));
    }
    boolean open = input.isEmpty() ? !slots.isEmpty() : input.charAt(input.length() - 1) != '\n';
    return open ? input + "\n" : input.toString();
  }
}

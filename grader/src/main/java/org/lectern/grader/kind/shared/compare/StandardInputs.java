package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lectern.grader.course.BrokenExerciseException;

/** A program's standard inputs, in which {@code {1..99}} stands for a generated number. */
public record StandardInputs(List<String> templates) {
  private static final Pattern RANGE = Pattern.compile("\\{(-?\\d{1,9})\\.\\.(-?\\d{1,9})}");
  private static final int RANDOM_FILLINGS = 25;

  /** The first input, with the lowest number of each range. */
  public String first() {
    return templates.isEmpty() ? "" : ended(RANGE.matcher(templates.get(0)).replaceAll("$1"));
  }

  /** All inputs, the simplest first. Numbers go to the ends of their ranges and to constants. */
  List<String> around(CodeConstants constants) {
    List<Long> targets = new ArrayList<>(List.of(Long.MIN_VALUE, Long.MAX_VALUE, 0L, 1L));
    for (double number : constants.numbers()) {
      targets.addAll(List.of((long) number - 1, (long) number, (long) number + 1));
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    Random random = new Random(0);
    for (String template : templates.isEmpty() ? List.of("") : templates) {
      for (int i = 0; i < 2 * targets.size() + RANDOM_FILLINGS; i++) {
        boolean hasTarget = i / 2 < targets.size();
        long target = hasTarget ? targets.get(i / 2) : 0;
        boolean everywhere = i % 2 == 0;
        List<Long> numbers = new ArrayList<>();
        Function<MatchResult, String> fill =
            range -> {
              boolean aimed = hasTarget && (everywhere || random.nextBoolean());
              numbers.add(aimed ? within(target, range) : anyIn(range, random));
              return numbers.get(numbers.size() - 1).toString();
            };
        String input = RANGE.matcher(template).replaceAll(fill);
        weights.put(ended(input), Seeds.weight(numbers) + input.length());
      }
    }
    return weights.keySet().stream().sorted(Comparator.comparing(weights::get)).toList();
  }

  private static long within(long target, MatchResult range) {
    long low = Long.parseLong(range.group(1));
    long high = Long.parseLong(range.group(2));
    return target == Long.MAX_VALUE ? high : target < low || target > high ? low : target;
  }

  private static long anyIn(MatchResult range, Random random) {
    long low = Long.parseLong(range.group(1));
    long high = Long.parseLong(range.group(2));
    if (low > high) {
      throw new BrokenExerciseException(
          "exercise.md: in input, " + range.group() + " must go from low to high.");
    }
    return random.nextLong(low, high + 1);
  }

  private static String ended(String input) {
    return input.isEmpty() || input.endsWith("\n") ? input : input + "\n";
  }
}

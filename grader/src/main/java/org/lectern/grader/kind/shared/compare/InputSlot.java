package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.probe.NumberProbes;
import org.lectern.grader.runtime.probe.TextProbes;

/** A place in a program's input that is filled with generated values. */
sealed interface InputSlot {
  /** The value for Run. */
  String plainest();

  /** Values at the slot's own edges, if those are asked for, and around the constants. */
  List<String> telling(CodeConstants constants, boolean withEdges);

  String any(Random random);

  boolean allows(String value);

  /** Written {@code {1..99}}. */
  record Range(long low, long high) implements InputSlot {
    private static final int FEW = 12;

    public Range {
      if (low > high) {
        throw new BrokenExerciseException(
            "exercise.md: in input, {" + low + ".." + high + "} must go from low to high.");
      }
    }

    @Override
    public String plainest() {
      return Long.toString(low);
    }

    @Override
    public List<String> telling(CodeConstants constants, boolean withEdges) {
      List<Long> values = new ArrayList<>(withEdges ? List.of(low, high, 0L, 1L) : List.of());
      for (long each = low; withEdges && high - low < FEW && each <= high; each++) {
        values.add(each);
      }
      for (double number : constants.numbers()) {
        long whole = (long) number;
        values.addAll(List.of(whole - 1, whole, whole + 1));
        values.addAll(NumberProbes.awkwardFor(number));
        if (whole > 1) {
          // Division and remainders change at multiples.
          long next = (Math.floorDiv(Math.max(low, whole), whole) + 1) * whole;
          values.addAll(List.of(next - 1, next, next + 1, next + whole));
        }
      }
      return values.stream().distinct().map(String::valueOf).filter(this::allows).toList();
    }

    @Override
    public String any(Random random) {
      return Long.toString(random.nextLong(low, high + 1));
    }

    @Override
    public boolean allows(String value) {
      return value.matches("-?\\d{1,10}")
          && Long.parseLong(value) >= low
          && Long.parseLong(value) <= high;
    }
  }

  /** Written <code>{/[a-z]+/}</code>. */
  record Text(Pattern pattern, List<String> matches) implements InputSlot {
    private static final int MAX_MATCHES = 60;
    private static final int MAX_NEAR_CONSTANTS = 40;
    private static final int MAX_PROBES = 400;

    static Text of(String regex) {
      try {
        Pattern pattern = Pattern.compile(regex);
        List<String> matches =
            TextProbes.aroundPattern(regex).stream()
                .filter(
                    text ->
                        text.chars()
                            .allMatch(c -> isUsual(c) || regex.indexOf(c) >= 0 || c == '\n'))
                .filter(pattern.asMatchPredicate())
                .limit(MAX_MATCHES)
                .toList();
        if (matches.isEmpty()) {
          throw new BrokenExerciseException(
              "exercise.md: in input, no text was found that matches {/" + regex + "/}.");
        }
        return new Text(pattern, matches);
      } catch (PatternSyntaxException e) {
        throw new BrokenExerciseException(
            "exercise.md: in input, {/"
                + regex
                + "/} is no regular expression: "
                + e.getDescription());
      }
    }

    @Override
    public String plainest() {
      return matches.get(0);
    }

    @Override
    public List<String> telling(CodeConstants constants, boolean withEdges) {
      Stream<String> near =
          constants
              .strings()
              .probes(c -> isUsual(c) || pattern.pattern().indexOf(c) >= 0, MAX_PROBES)
              .stream()
              .filter(this::allows)
              .limit(MAX_NEAR_CONSTANTS);
      return Stream.concat(withEdges ? matches.stream() : Stream.empty(), near).toList();
    }

    @Override
    public String any(Random random) {
      return matches.get(random.nextInt(matches.size()));
    }

    @Override
    public boolean allows(String value) {
      return pattern.matcher(value).matches();
    }

    private static boolean isUsual(int c) {
      return c >= ' ' && c <= '~';
    }
  }
}

package org.lectern.grader.kind.jsp;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Generates models like the author's. A value keeps its type, and is null, empty text or negative
 * only where a sample shows that it can be, so that no answer fails on a case that the task leaves
 * out.
 */
final class ModelGenerator {
  static final String MARKUP = "Jo's \"<b>big</b>\" &amp; co";

  /** The last has what an address must encode, and letters that change with their case. */
  private static final List<String> OTHER_TEXTS = List.of("Quiet River", "Zoë 50% + a=b #1?");

  private static final int RANDOM_MODELS = 60;
  private static final int MARKED_MODELS = 30;
  private static final int MAX_SINGLE_CHANGES = 300;
  private static final int MAX_ROTATIONS = 4;
  private static final int MAX_ITEMS = 30;
  private static final int MAX_LETTERS = 300;

  private final SampleModels samples;
  private final PageConstants constants;
  private final Random random = new Random(1);
  private final Map<String, List<@Nullable Object>> choices = new HashMap<>();

  private ModelGenerator(SampleModels samples, PageConstants constants) {
    this.samples = samples;
    this.constants = constants;
  }

  /** The samples come first and markup last, so a page's logic is fixed before its escaping. */
  static List<ViewModel> of(SampleModels samples, PageConstants constants) {
    return new ModelGenerator(samples, constants).all();
  }

  private List<ViewModel> all() {
    Set<ViewModel> changed = new LinkedHashSet<>();
    for (ViewModel sample : samples.models()) {
      for (String path : samples.paths()) {
        for (Object choice : choices(path)) {
          changed.add(ViewModel.of(replaced(sample.values(), "", path, choice)));
        }
      }
    }
    List<ViewModel> drawn =
        Stream.generate(() -> ViewModel.of(draw("", 0))).limit(RANDOM_MODELS).toList();
    Stream<ViewModel> marked =
        Stream.concat(samples.models().stream(), drawn.stream().limit(MARKED_MODELS))
            .map(
                model ->
                    model.withTexts(
                        (text, path) -> samples.isKept(path) || text.isEmpty() ? text : MARKUP));
    return Stream.of(
            samples.models().stream(),
            changed.stream().limit(MAX_SINGLE_CHANGES),
            drawn.stream(),
            marked)
        .flatMap(models -> models)
        .distinct()
        .toList();
  }

  private static @Nullable Object replaced(
      @Nullable Object value, String path, String target, @Nullable Object choice) {
    return path.equals(target)
        ? choice
        : ViewModel.mapChildren(
            value, path, (child, place) -> replaced(child, place, target, choice));
  }

  private @Nullable Object draw(String path, int lists) {
    List<@Nullable Object> options = choices(path);
    Object value = options.get(random.nextInt(options.size()));
    if (samples.isKept(path)) {
      return value;
    } else if (value instanceof List<?> list) {
      // Only an outermost list is long, or sizes would multiply.
      List<?> items = lists == 0 ? list : list.subList(0, Math.min(list.size(), 3));
      return ViewModel.mapChildren(items, path, (child, place) -> draw(place, lists + 1));
    }
    return ViewModel.mapChildren(value, path, (child, place) -> draw(place, lists));
  }

  private List<@Nullable Object> choices(String path) {
    return choices.computeIfAbsent(path, this::invent);
  }

  private List<@Nullable Object> invent(String path) {
    List<@Nullable Object> seen = samples.at(path);
    if (samples.isKept(path)) {
      return seen;
    }
    Set<@Nullable Object> options = new LinkedHashSet<>(seen);
    for (Object value : seen) {
      if (value instanceof Boolean flag) {
        options.add(!flag);
      } else if (value instanceof Number) {
        options.addAll(numbers(seen));
      } else if (value instanceof String text) {
        options.addAll(OTHER_TEXTS);
        if (!text.isEmpty() && text.equals(seen.get(0))) {
          // A page may compare two of its texts, and do it loosely.
          Collections.addAll(options, text.toUpperCase(Locale.ROOT), text + "s");
        }
        if (constants.measuresText()) {
          sizes(MAX_LETTERS)
              .filter(size -> size > 0)
              .forEach(size -> options.add("abcdefghij".repeat(size).substring(0, size)));
        }
      } else if (value instanceof Date date) {
        options.add(Date.from(date.toInstant().plus(Duration.ofDays(45))));
        // The last days of a year tell yyyy from YYYY.
        options.add(Date.from(Instant.parse("2024-12-30T00:00:00Z")));
        // Here day, month and minutes all differ, and the month has a long name.
        options.add(Date.from(Instant.parse("2023-11-07T23:05:00Z")));
      } else if (value instanceof List<?>) {
        IntStream.concat(IntStream.of(0, 1, 2, 3, 7), sizes(MAX_ITEMS))
            .forEach(size -> options.add(list(path, size, 0)));
        // A page may show only some items, so each of them gets to be the last of a long list.
        for (int first = 1;
            first < Math.min(MAX_ROTATIONS, samples.at(path + "[]").size());
            first++) {
          options.add(list(path, sizes(MAX_ITEMS).max().orElse(2), first));
        }
      }
    }
    return new ArrayList<>(options);
  }

  private List<@Nullable Object> list(String path, int size, int first) {
    List<@Nullable Object> items = samples.at(path + "[]");
    List<@Nullable Object> list = new ArrayList<>();
    for (int i = 0; i < size && !items.isEmpty(); i++) {
      list.add(items.get((first + i) % items.size()));
    }
    return list;
  }

  private IntStream sizes(int most) {
    return constants.numbers().stream()
        .filter(number -> number < most)
        .flatMapToInt(
            number ->
                IntStream.rangeClosed(Math.max(0, number.intValue() - 1), number.intValue() + 2));
  }

  private List<Object> numbers(List<@Nullable Object> seen) {
    boolean whole = seen.stream().noneMatch(Double.class::isInstance);
    boolean signed =
        seen.stream().anyMatch(value -> value instanceof Number number && number.doubleValue() < 0);
    double scale = whole ? 1 : 100;
    Set<Long> units = new LinkedHashSet<>(List.of(0L, (long) scale, Math.round(1234.5 * scale)));
    // A number of two digits sorts differently as a text, and a million has two separators.
    Collections.addAll(units, Math.round(10 * scale), Math.round(1_234_567 * scale));
    for (double constant : constants.numbers()) {
      long unit = Math.round(constant * scale);
      Collections.addAll(units, unit - 1, unit, unit + 1);
    }
    List<Object> numbers = new ArrayList<>();
    Stream.concat(units.stream(), units.stream().map(unit -> -unit))
        .filter(unit -> signed || unit >= 0)
        .forEach(unit -> numbers.add(whole ? (Object) unit : (Object) (unit / scale)));
    return numbers;
  }
}

package org.lectern.grader.runtime.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.probe.RegexNode.Choice;
import org.lectern.grader.runtime.probe.RegexNode.Excluded;
import org.lectern.grader.runtime.probe.RegexNode.Repeat;
import org.lectern.grader.runtime.probe.RegexNode.Sequence;
import org.lectern.grader.runtime.probe.RegexNode.Single;

/** Writes texts that match a regular expression, and texts that miss it in one place. */
final class RegexSamples {
  private static final int MAX_TEXT = 400;
  private static final int MAX_VARIANTS = 400;
  private static final int RANDOM_MATCHES = 30;
  private static final int MAX_EXTRA = 30;
  private static final int MAX_RANDOM_STEPS = 20_000;

  /** Stands for "many" where a repeat has no end. A number of this many digits fits an int. */
  private static final int MANY = 7;

  private final Map<String, CharacterSet> sets = new HashMap<>();
  private final Map<String, List<String>> decks = new HashMap<>();
  private final Random random = new Random(0);

  private int randomSteps;

  private RegexSamples() {}

  /** The first is the plainest match. */
  static List<String> of(String regex) {
    RegexSamples samples = new RegexSamples();
    RegexNode root = RegexParser.parse(regex);
    String usual = samples.usual(root);
    List<String> matches = new ArrayList<>();
    for (int i = 0; i < RANDOM_MATCHES; i++) {
      matches.add(samples.any(root));
    }
    List<String> all = new ArrayList<>(TextProbes.aroundConstant(usual));
    all.addAll(List.of(usual + " " + usual, "a" + usual + "b" + usual + "c" + usual));
    List<String> variants = samples.variants(root);
    int half = variants.size() / 2;
    all.addAll(
        TextProbes.inTurn(
            List.of(variants.subList(0, half), variants.subList(half, variants.size()), matches),
            Integer.MAX_VALUE));
    return all.stream().filter(text -> text.length() <= MAX_TEXT).distinct().toList();
  }

  /** A match in which every optional part is present. */
  private String usual(RegexNode node) {
    if (node instanceof Single single) {
      return set(single).members().get(0);
    } else if (node instanceof Sequence sequence) {
      return cut(sequence.parts().stream().map(this::usual).collect(Collectors.joining()));
    } else if (node instanceof Choice choice) {
      return usual(choice.options().get(0));
    }
    return node instanceof Repeat repeat
        ? times(usual(repeat.body()), Math.min(repeat.max(), Math.max(1, repeat.min())))
        : "";
  }

  private String any(RegexNode node) {
    if (node instanceof Single single) {
      // Dealt like cards, so that every member comes up before any comes up again.
      List<String> deck = decks.computeIfAbsent(single.source(), source -> new ArrayList<>());
      if (deck.isEmpty()) {
        deck.addAll(set(single).members());
      }
      return deck.remove(random.nextInt(deck.size()));
    } else if (node instanceof Sequence sequence) {
      return cut(sequence.parts().stream().map(this::any).collect(Collectors.joining()));
    } else if (node instanceof Choice choice) {
      return any(pick(choice.options()));
    }
    StringBuilder text = new StringBuilder();
    if (node instanceof Repeat repeat) {
      int more = repeat.max() == RegexNode.UNBOUNDED ? 3 : repeat.max() - repeat.min();
      int count = repeat.min() + random.nextInt(Math.min(more, MAX_EXTRA) + 1);
      for (int i = 0; i < count && text.length() <= MAX_TEXT; i++) {
        if (randomSteps++ > MAX_RANDOM_STEPS) {
          break;
        }
        text.append(any(repeat.body()));
      }
    }
    return text.toString();
  }

  /** The usual match with one thing changed. Some of these still match. */
  private List<String> variants(RegexNode node) {
    List<List<String>> groups = new ArrayList<>();
    if (node instanceof Single single) {
      groups.add(List.of("", usual(single).repeat(2)));
      groups.add(set(single).telling());
    } else if (node instanceof Sequence sequence) {
      List<String> usual = sequence.parts().stream().map(this::usual).toList();
      for (int i = 0; i < usual.size(); i++) {
        String before = String.join("", usual.subList(0, i));
        String after = String.join("", usual.subList(i + 1, usual.size()));
        groups.add(between(before, variants(sequence.parts().get(i)), after));
        groups.add(List.of(cut(before + " " + usual.get(i) + after)));
      }
    } else if (node instanceof Choice choice) {
      List<String> options = choice.options().stream().map(this::usual).toList();
      groups.add(options);
      groups.add(between("a", options, ""));
      groups.add(between("", options, "a"));
      choice.options().forEach(option -> groups.add(variants(option)));
    } else if (node instanceof Excluded excluded) {
      groups.add(List.of(usual(excluded.body())));
    } else if (node instanceof Repeat repeat) {
      String once = usual(repeat.body());
      int min = repeat.min();
      int max = repeat.max() == RegexNode.UNBOUNDED ? min + MANY - 2 : repeat.max();
      for (int count : List.of(0, min - 1, min, min + 1, min + 2, max - 1, max, max + 1)) {
        groups.add(List.of(times(once, Math.max(0, count))));
      }
      List<String> changed = variants(repeat.body());
      groups.add(between("", changed, times(once, Math.max(0, min - 1))));
      if (repeat.max() > 1) {
        groups.add(between(times(once, Math.max(1, min - 1)), changed, ""));
      }
    }
    return TextProbes.inTurn(groups, MAX_VARIANTS);
  }

  private static List<String> between(String before, List<String> texts, String after) {
    return texts.stream().map(text -> cut(before + text + after)).toList();
  }

  private static String times(String text, int count) {
    return cut(text.repeat(Math.min(count, MAX_TEXT / Math.max(1, text.length()) + 1)));
  }

  /** A text that is cut is still too long, so it is dropped in the end. */
  private static String cut(String text) {
    return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT + 1) : text;
  }

  private CharacterSet set(Single single) {
    return sets.computeIfAbsent(single.source(), CharacterSet::of);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lectern.grader.runtime.probe.NumberProbes;
import org.lectern.grader.runtime.probe.TextProbes;

/** Makes the seeds of calls that aim at one weak spot each, where random arguments seldom land. */
record ProbeCalls(TupleShape arguments, CodeConstants constants, String alphabet, long ceiling) {
  private static final int MAX_TEXT_PROBES = 300;
  private static final int MIXTURES = 100;

  List<Object> forSolution() {
    List<Object> seeds = probing(constants);
    seeds.addAll(withAwkwardAmounts());
    seeds.addAll(withAwkwardShares());
    return seeds;
  }

  /** Where assume accepts few texts, a call with several of them must be made from known ones. */
  List<Object> mixing(List<Object> accepted) {
    List<String> texts = Seeds.texts(accepted).distinct().toList();
    List<Object> seeds = new ArrayList<>();
    Random random = new Random(2);
    boolean onlyStrings = !arguments.holds(part -> part instanceof TextShape text && text.single());
    for (int i = 0; i < MIXTURES && !texts.isEmpty() && onlyStrings; i++) {
      seeds.add(arguments.generate(choices(random).withTexts(texts)));
    }
    return seeds;
  }

  /** Calls at the edges of the code's patterns and texts, and where its fractions are inexact. */
  List<Object> probing(CodeConstants code) {
    List<Object> seeds = new ArrayList<>();
    if (arguments.holds(TextShape.class::isInstance)) {
      Random random = new Random(2);
      for (String text : code.strings().probes(c -> alphabet.indexOf(c) >= 0, MAX_TEXT_PROBES)) {
        seeds.addAll(featuring(text, random));
      }
    }
    if (arguments.holds(NumberShape.class::isInstance)) {
      Random random = new Random(2);
      for (double factor : code.numbers()) {
        NumberProbes.awkwardFor(factor).forEach(n -> seeds.addAll(featuring((double) n, random)));
      }
    }
    return seeds;
  }

  private List<Object> withAwkwardAmounts() {
    Random random = new Random(2);
    return arguments.holds(part -> part instanceof NumberShape n && !n.isWhole())
        ? TextProbes.AWKWARD_AMOUNTS.stream()
            .flatMap(amount -> featuring(Double.valueOf(amount), random).stream())
            .toList()
        : List.of();
  }

  /** Two whole numbers side by side may be a part and its whole, in either order. */
  private List<Object> withAwkwardShares() {
    List<Object> seeds = new ArrayList<>();
    List<ValueShape> parts = arguments.parts();
    List<ValueShape> wide = List.of(new NumberShape(int.class), new NumberShape(long.class));
    Random random = new Random(2);
    for (int at = 0; at + 1 < parts.size(); at++) {
      if (wide.containsAll(parts.subList(at, at + 2))) {
        for (NumberProbes.Share share : NumberProbes.AWKWARD_SHARES) {
          List<Object> others = arguments.generate(choices(random));
          seeds.add(Seeds.with(Seeds.with(others, at, share.part()), at + 1, share.whole()));
          seeds.add(Seeds.with(Seeds.with(others, at, share.whole()), at + 1, share.part()));
        }
      }
    }
    return seeds;
  }

  /** A call with the value in every place that suits it, and one with it in any single argument. */
  private List<Object> featuring(Object value, Random random) {
    List<Object> everywhere = arguments.generate(choices(random).focusOn(value, 0));
    List<Object> others = arguments.generate(choices(random));
    int place = random.nextInt(everywhere.size());
    return List.of(everywhere, Seeds.with(others, place, everywhere.get(place)));
  }

  private RandomChoices choices(Random random) {
    return new RandomChoices(random, constants, alphabet, ceiling);
  }
}

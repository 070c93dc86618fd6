package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The random choices for one call's arguments. They are often alike or equal, since mistakes hide
 * where all values are negative, or two are the same.
 */
final class RandomChoices {
  private enum Mood {
    TINY,
    SMALL,
    SIGNED,
    NEGATIVE,
    MEDIUM,
    CONSTANT,
    LARGE,
    EXTREME
  }

  private static final int MAX_LENGTH = 300;
  private static final Mood[] MOODS = Mood.values();

  final Random random;
  final CodeConstants constants;
  final TextGenerator words;
  private final Mood mood;
  private final long ceiling;
  private final List<Double> drawn = new ArrayList<>();
  private final int usualSize;
  private @Nullable Object focus;
  private List<String> pool = List.of();
  private boolean insistent;
  private boolean asLength;

  /** Starts a call in which no number is beyond the ceiling. */
  RandomChoices(Random random, CodeConstants constants, String alphabet, long ceiling) {
    this.random = random;
    this.constants = constants;
    this.ceiling = ceiling;
    this.words = new TextGenerator(this, alphabet);
    this.mood = MOODS[random.nextInt(MOODS.length)];
    this.usualSize = random.nextInt(oneIn(8) ? 24 : oneIn(2) ? 8 : 4);
  }

  /**
   * Makes a number or a text appear: on the first attempt in every place, on the second as a
   * length, and later just often.
   */
  RandomChoices focusOn(Object value, int attempt) {
    focus = value;
    insistent = attempt == 0;
    asLength = attempt == 1;
    return this;
  }

  /** Makes every text one of these. */
  RandomChoices withTexts(List<String> texts) {
    pool = texts;
    return this;
  }

  @Nullable String pooledText() {
    return pool.isEmpty() ? null : pick(pool);
  }

  @Nullable String focusText() {
    return focus instanceof String text && (insistent || oneIn(2)) ? text : null;
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** How many elements or characters; some are as many as a constant. */
  int size() {
    if (asLength && focus instanceof Double length && length > 3 && length <= MAX_LENGTH) {
      asLength = false;
      return length.intValue();
    }
    int size = oneIn(3) ? random.nextInt(6) : usualSize;
    return focus == null ? size : insistent ? 1 : Math.max(1, Math.min(size, 4));
  }

  /** A number between the bounds of a type. Fractions are mostly quarters, which add up exactly. */
  double number(double lowest, double highest, boolean whole) {
    double number;
    if (focus instanceof Double value && (insistent || oneIn(2))) {
      number = value;
    } else if (!drawn.isEmpty() && oneIn(4)) {
      number = pick(drawn) + (oneIn(4) ? random.nextInt(3) - 1 : 0);
    } else {
      Mood chosen = oneIn(8) ? MOODS[random.nextInt(MOODS.length)] : mood;
      number = fresh(whole || chosen != Mood.EXTREME ? chosen : Mood.MEDIUM, lowest, highest);
      number += !whole && oneIn(2) ? random.nextInt(4) / 4.0 : 0;
    }
    number = Math.max(Math.max(lowest, -ceiling), Math.min(Math.min(highest, ceiling), number));
    drawn.add(number);
    return whole ? Math.rint(number) : number;
  }

  private double fresh(Mood chosen, double lowest, double highest) {
    return switch (chosen) {
      case TINY -> random.nextInt(4);
      case SMALL -> random.nextInt(oneIn(2) ? 13 : 40);
      case SIGNED -> random.nextInt(21) - 10;
      case NEGATIVE -> -1 - random.nextInt(oneIn(4) ? 2000 : 12);
      case MEDIUM -> random.nextInt(oneIn(2) ? 130 : 3000);
      case CONSTANT -> constants.numbers().isEmpty() ? random.nextInt(100) : nearConstant();
      case LARGE -> {
        double power = Math.pow(10, 1 + random.nextInt(highest == Long.MAX_VALUE ? 12 : 8));
        double size =
            oneIn(2) ? power - random.nextInt(2) : Math.floor(power * random.nextDouble());
        yield oneIn(4) ? -size : size;
      }
      case EXTREME -> oneIn(2) ? lowest + random.nextInt(2) : highest - random.nextInt(2);
    };
  }

  private double nearConstant() {
    double one = pick(constants.numbers());
    double other = pick(constants.numbers());
    return switch (random.nextInt(4)) {
      case 0 -> one * (1 + random.nextInt(oneIn(2) ? 5 : 25));
      case 1 -> Math.rint(one + (other - one) * random.nextDouble());
      case 2 -> one * other;
      default -> one + random.nextInt(3) - 1;
    };
  }
}

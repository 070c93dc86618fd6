package org.lectern.grader.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.text.TypedResponse;

/**
 * A quiz question with its key, which must never reach a page. Texts are Markdown.
 *
 * @param id given by the author, and unique in the course
 */
public record Question(
    String id,
    FileLocation place,
    String prompt,
    String explanation,
    Form form,
    Variation<Question> variation)
    implements Block {
  /** The verdict's summary if a response has options or lines that the question no longer has. */
  public static final String CHANGED =
      "The question has changed since this response, so it cannot be judged.";

  /** A question without variants. */
  public Question(String id, FileLocation place, String prompt, String explanation, Form form) {
    this(id, place, prompt, explanation, form, Variation.none());
  }

  public Variants variants() {
    return variation.variants();
  }

  /** The variant whose values it holds. A course gives the first. */
  public Variant variant() {
    return variation.variant();
  }

  /** The same question in another variant. {@link Variant#NONE} gives the first. */
  public Question in(Variant other) {
    return variation.in(other, this);
  }

  /** All that a learner reads to answer it. Lines to order are in the right order. */
  public String asked() {
    List<String> parts = form instanceof Ordering key ? key.lines() : OptionShuffle.texts(this);
    return prompt
        + "\n"
        + (form instanceof Prediction shown ? shown.code() : String.join("\n", parts));
  }

  /** All that a verdict may explain. */
  public String explained() {
    List<Option> options = form instanceof Choice choice ? choice.options() : List.of();
    return explanation + "\n" + String.join("\n", options.stream().map(Option::why).toList());
  }

  /** How a question is answered. */
  public sealed interface Form {}

  /** Pick one option, or with {@code several} all that are right. */
  public record Choice(boolean several, List<Option> options) implements Form {
    /** Whether a response that is not wholly right can earn marks. */
    public boolean weighted() {
      return options.stream().anyMatch(option -> option.percent() != 0);
    }

    /** Whether the right options' percents make 100, give or take the rounding of thirds. */
    public boolean addsUp() {
      return Math.abs(
              options.stream().filter(Option::correct).mapToDouble(Option::percent).sum() - 100)
          <= 1;
    }

    /** The texts of the right options, sorted, so that the author's order plays no part. */
    public List<String> rightTexts() {
      return options.stream()
          .filter(Option::correct)
          .map(Option::text)
          .distinct()
          .sorted()
          .toList();
    }
  }

  /**
   * An option of a choice.
   *
   * @param why explains this option, right or wrong
   * @param percent of the marks that choosing it adds to a response that is not wholly right
   */
  public record Option(String text, boolean correct, String why, double percent) {
    public Option(String text, boolean correct, String why) {
      this(text, correct, why, 0);
    }
  }

  /** Choose a match for each item. The {@code extra} matches fit no item. */
  public record Matching(List<Pair> pairs, List<String> extra) implements Form {
    /** What a learner chooses from, sorted, so that the author's order plays no part. */
    public List<String> matches() {
      return Stream.concat(pairs.stream().map(Pair::match), extra.stream())
          .distinct()
          .sorted()
          .toList();
    }

    /** The right response, sorted. */
    public List<String> rightTexts() {
      return pairs.stream().map(Pair::text).sorted().toList();
    }
  }

  /** An item, which is Markdown, and its match, which is plain text. */
  public record Pair(String item, String match) {
    /** As it stands in a response. */
    public String text() {
      return item + " → " + match;
    }
  }

  /** Type a word or two. */
  public record ShortText(List<String> accepted, boolean matchCase) implements Form {}

  /** Write a text, which a person marks. */
  public record Essay() implements Form {}

  /** Type a number. */
  public record Numeric(BigDecimal value, BigDecimal tolerance) implements Form {}

  /** Type what the code prints. The key comes from running it. */
  public record Prediction(Exercise setting, String code) implements Form {}

  /** Put shuffled lines in this order: a Parsons problem. */
  public record Ordering(List<String> lines) implements Form {
    /** How many lines at the start of a response are in the right place. */
    public int linesInPlace(List<String> response) {
      int count = 0;
      while (count < response.size()
          && TypedResponse.tidy(response.get(count)).equals(TypedResponse.tidy(lines.get(count)))) {
        count++;
      }
      return count;
    }
  }
}

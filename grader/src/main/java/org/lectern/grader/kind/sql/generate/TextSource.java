package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.ValueAxis;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.runtime.database.value.DataType;

/** Proposes strings, and the members of an ENUM or SET. */
final class TextSource implements ValueSource {
  private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,9})(\\D*)");
  private static final int LONGEST = 300;

  private final List<String> known;
  private final ColumnShape column;

  TextSource(ColumnShape column, List<String> examples) {
    this.column = column;
    if (!column.members().isEmpty()) {
      known = new ArrayList<>(column.members());
      known.addAll(examples);
    } else if (examples.isEmpty()) {
      known = column.kind() == ValueKind.TEXT ? invented(column) : List.of("0", "1");
    } else {
      known = examples;
    }
  }

  private static List<String> invented(ColumnShape column) {
    String stem = column.length() > column.name().length() + 2 ? column.name() + " " : "";
    return List.of(stem + "A", stem + "B", stem + "C", stem + "D");
  }

  @Override
  public List<String> around(Clue.OfColumn clue) {
    if (clue instanceof Clue.Constant constant) {
      return column.type().base() == DataType.SET
          ? withOtherMembers(constant.text())
          : aroundConstant(constant.text());
    }
    if (clue instanceof Clue.Matched matched) {
      return PatternExamples.of(matched.pattern(), matched.regex(), known);
    }
    if (clue instanceof Clue.Length length && length.characters() < LONGEST) {
      int size = length.characters();
      String filler = (String.join("", known).replace(" ", "") + "x").repeat(size + 1);
      return IntStream.of(size, size + 1, Math.max(0, size - 1))
          .mapToObj(end -> filler.substring(0, filler.offsetByCodePoints(0, end)))
          .toList();
    }
    return List.of();
  }

  /** A SET that has a member is not always equal to it. */
  private List<String> withOtherMembers(String text) {
    return Stream.concat(
            Stream.of(text), column.members().stream().limit(3).map(other -> text + "," + other))
        .toList();
  }

  /** Numbers and dates that are kept as text still have neighbours. */
  private static List<String> aroundConstant(String text) {
    for (ValueAxis axis : List.of(ValueAxis.NUMBERS, ValueAxis.DAYS)) {
      BigDecimal at = axis.position(text);
      if (at != null) {
        return List.of(
            text, axis.text(at.add(BigDecimal.ONE)), axis.text(at.subtract(BigDecimal.ONE)));
      }
    }
    return List.of(text);
  }

  @Override
  public String next(Style style, List<String> earlier, Random random) {
    String example = ValueSource.any(known, random);
    boolean plenty = earlier.size() < known.size();
    if (column.kind() != ValueKind.TEXT
        || style == Style.SAMPLE
        || (plenty && random.nextInt(4) > 0)) {
      return example;
    }
    Matcher numbered = LAST_NUMBER.matcher(example);
    if (numbered.matches()) {
      String digits = numbered.group(2);
      String next = String.valueOf(Long.parseLong(digits) + 1 + random.nextInt(3 + earlier.size()));
      String zeros = "0".repeat(Math.max(0, digits.length() - next.length()));
      return numbered.group(1) + zeros + next + numbered.group(3);
    }
    String other = ValueSource.any(known, random);
    int cut = Math.max(example.lastIndexOf(' '), example.indexOf('@'));
    if (cut > 0 && other.indexOf(example.charAt(cut)) > 0 && random.nextInt(4) > 0) {
      return other.substring(0, other.indexOf(example.charAt(cut))) + example.substring(cut);
    }
    if (example.length() > 3 && example.length() + 3 <= column.length()) {
      int number = 2 + random.nextInt(3 + earlier.size());
      return example.contains("@") ? example.replace("@", number + "@") : example + " " + number;
    }
    int kept = example.length() > 3 ? example.offsetByCodePoints(example.length(), -2) : 0;
    return example.substring(0, kept) + withOtherLetters(example.substring(kept), random);
  }

  /** For short codes. */
  private static String withOtherLetters(String example, Random random) {
    StringBuilder text = new StringBuilder();
    for (int letter : (example.isEmpty() ? "a" : example).codePoints().toArray()) {
      boolean kept = letter == ' ' || random.nextInt(3) == 0;
      int first = Character.isUpperCase(letter) ? 'A' : 'a';
      text.appendCodePoint(kept ? letter : first + random.nextInt(26));
    }
    return text.toString();
  }
}

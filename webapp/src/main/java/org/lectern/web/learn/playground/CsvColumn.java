package org.lectern.web.learn.playground;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The type that suits a column of a CSV file.
 *
 * @param literal writes a cell that is not empty as SQL
 * @param note what the learner should know of the choice, or empty
 */
record CsvColumn(String type, UnaryOperator<String> literal, String note) {
  /**
   * How a file writes numbers. One with a leading zero is a code, such as a postcode, and no
   * number.
   */
  enum Notation {
    POINT(",", "\\."),
    COMMA("\\.", ",");

    private final String thousands;
    private final Pattern pattern;

    Notation(String thousands, String decimals) {
      this.thousands = "[" + thousands + "\u00a0\u202f]";
      this.pattern =
          Pattern.compile(
              "[-\u2212]?(0|[1-9]\\d{0,29}|[1-9]\\d{0,2}(%s\\d{3}){1,9})(%s\\d{1,30})?"
                  .formatted(this.thousands, decimals));
    }

    boolean fits(String cell) {
      return pattern.matcher(cell).matches();
    }

    /** Whether a cell is a number in this notation alone. */
    boolean isShownBy(String cell) {
      return fits(cell) && !(this == POINT ? COMMA : POINT).fits(cell);
    }

    BigDecimal read(String cell) {
      return new BigDecimal(
          cell.replaceAll(thousands, "").replace(',', '.').replace('\u2212', '-'));
    }
  }

  private static final Pattern NUMBER_LIKE =
      Pattern.compile("(?U)\\P{L}{0,3}\\d[-+\\d.,/eE]{0,30}.{0,4}");
  private static final List<String> DATES =
      List.of(
          "uuuu-MM-dd",
          "uuuu/M/d",
          "d MMM uuuu",
          "d-MMM-uuuu",
          "MMM d, uuuu",
          "d.M.uuuu",
          "d/M/uuuu",
          "M/d/uuuu");

  /**
   * Chooses by the cells that are not empty.
   *
   * @param inFile the notations that any cell of the file shows
   */
  static CsvColumn of(String name, List<String> cells, List<Notation> inFile, SqlSpelling spelling)
      throws IOException {
    List<Notation> possible =
        List.of(Notation.values()).stream()
            .filter(each -> cells.stream().allMatch(each::fits))
            .toList();
    if (!cells.isEmpty() && !possible.isEmpty()) {
      Notation notation = possible.size() == 1 ? possible.get(0) : decide(name, cells, inFile);
      return number(cells, notation, spelling.mostDigits())
          .orElseGet(
              () -> text(name, cells, Optional.of("its numbers have too many digits."), spelling));
    }
    List<String> dates = DATES.stream().filter(each -> allAre(each, cells)).toList();
    if (dates.size() == 1) {
      return new CsvColumn(
          "DATE",
          cell -> spelling.text(LocalDate.parse(cell, format(dates.get(0))).toString()),
          "");
    } else if (!cells.isEmpty() && cells.stream().allMatch(CsvColumn::isMoment)) {
      return new CsvColumn(spelling.momentType(), cell -> spelling.text(withSeconds(cell)), "");
    }
    return text(name, cells, whyText(cells, dates, spelling), spelling);
  }

  private static CsvColumn text(
      String name, List<String> cells, Optional<String> reason, SqlSpelling spelling) {
    return new CsvColumn(
        spelling.textType(cells.stream().mapToInt(String::length).max().orElse(0)),
        spelling::text,
        reason.map(why -> "The column " + name + " is kept as text, since " + why).orElse(""));
  }

  /** Nothing, unless the learner may have expected another type. */
  private static Optional<String> whyText(
      List<String> cells, List<String> dates, SqlSpelling spelling) {
    if (!cells.isEmpty() && !dates.isEmpty()) {
      return Optional.of(
          cells.get(0)
              + " could have the day or the month first."
              + (spelling == SqlSpelling.MYSQL ? " STR_TO_DATE converts it." : ""));
    }
    long numberLike = cells.stream().filter(NUMBER_LIKE.asMatchPredicate()).count();
    return cells.stream()
        .filter(cell -> 2 * numberLike > cells.size() && cell.length() < 40)
        .filter(cell -> !Notation.POINT.fits(cell) && !Notation.COMMA.fits(cell))
        .findFirst()
        .map(cell -> cell + " is not a plain number or date.");
  }

  private static Notation decide(String name, List<String> cells, List<Notation> inFile)
      throws IOException {
    if (inFile.size() == 1) {
      return inFile.get(0);
    }
    for (String cell : cells) {
      if (cell.contains(",")) {
        throw new IOException(
            "in the column %s, the comma of %s could mark thousands or decimals; save the numbers without thousands marks, or with a decimal point"
                .formatted(name, cell));
      }
    }
    return Notation.POINT;
  }

  private static Optional<CsvColumn> number(List<String> cells, Notation notation, int mostDigits) {
    int scale = 0;
    int whole = 1;
    for (String cell : cells) {
      BigDecimal number = notation.read(cell);
      scale = Math.max(scale, number.scale());
      whole = Math.max(whole, number.precision() - number.scale());
    }
    String type =
        scale > 0 || whole > 18
            ? "DECIMAL(" + Math.min(mostDigits, Math.max(whole, 8) + scale) + ", " + scale + ")"
            : whole > 9 ? "BIGINT" : "INT";
    return whole + scale > mostDigits
        ? Optional.empty()
        : Optional.of(new CsvColumn(type, cell -> notation.read(cell).toPlainString(), ""));
  }

  private static boolean allAre(String pattern, List<String> cells) {
    DateTimeFormatter format = format(pattern);
    try {
      cells.forEach(cell -> LocalDate.parse(cell, format));
      return true;
    } catch (DateTimeParseException other) {
      return false;
    }
  }

  private static boolean isMoment(String cell) {
    try {
      return LocalDateTime.parse(cell.replace(' ', 'T')).getNano() == 0;
    } catch (DateTimeParseException other) {
      return false;
    }
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  private static String withSeconds(String moment) {
    return LocalDateTime.parse(moment.replace(' ', 'T')).format(format("uuuu-MM-dd HH:mm:ss"));
  }
}

package org.lectern.grader.kind.sql.clue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.ValueAxis;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Operator;

/**
 * Works backwards from a comparison with a constant to the stored values at which its result
 * changes: for {@code minutes / 60 < 2} that is 120, and for {@code YEAR(day) = 2020} both ends of
 * the year.
 */
final class BoundarySolver {
  private static final Pattern YEAR_OR_MONTH = Pattern.compile("(\\d{4})(?:[-/]?(\\d\\d))?-?%?");

  private final ColumnResolver names;
  private final Function<Expression, @Nullable String> constants;
  private final Set<Clue> clues;
  private final Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Dates that no statement names, which therefore say nothing of the usual year. */
  private final Set<Clue> nextYears = new HashSet<>();

  BoundarySolver(
      ColumnResolver names, Function<Expression, @Nullable String> constants, Set<Clue> clues) {
    this.names = names;
    this.constants = constants;
    this.clues = clues;
  }

  void aim(Expression expression, String target) {
    seen.clear();
    solve(expression, target);
  }

  private void solve(Expression expression, String target) {
    if (!seen.add(expression)) {
      return;
    }
    BigDecimal number = ValueAxis.number(target);
    if (expression instanceof Expression.ColumnName name) {
      names.columns(name.table(), name.name()).forEach(column -> constant(column, target));
    } else if (expression instanceof Expression.Binary binary && number != null) {
      arithmetic(binary, number);
      return;
    } else if (!call(expression, target, number)) {
      ExpressionFacts.operands(expression).forEach(operand -> solve(operand, target));
    }
    names.meanings(expression).forEach(meaning -> solve(meaning, target));
  }

  /** A year or a month, compared with a date, stands for its first and last day. */
  void constant(ColumnShape column, String target) {
    Matcher period = YEAR_OR_MONTH.matcher(target);
    if (column.kind().isDate() && period.matches()) {
      int year = Integer.parseInt(period.group(1));
      int month = period.group(2) == null ? 0 : Integer.parseInt(period.group(2));
      ends(column, year, month);
    } else {
      BigDecimal number = column.kind().isNumber() ? ValueAxis.number(target) : null;
      String text = number == null ? target : number.stripTrailingZeros().toPlainString();
      clues.add(new Clue.Constant(column, text));
    }
  }

  /** A month comes every year, so a condition on it may let in the next year's too. */
  private void month(ColumnShape column, int month) {
    int year = usualYear(column);
    if (year >= 1000 && year <= 9997 && month >= 1 && month <= 12) {
      Clue later = new Clue.Constant(column, LocalDate.of(year + 1, month, 15).toString());
      nextYears.add(later);
      clues.add(later);
    }
    ends(column, year, month);
  }

  private void ends(ColumnShape column, int year, int month) {
    if (year >= 1000 && year <= 9998 && month >= 0 && month <= 12) {
      clues.add(new Clue.Constant(column, LocalDate.of(year, Math.max(1, month), 1).toString()));
      YearMonth last = YearMonth.of(year, month == 0 ? 12 : month);
      clues.add(new Clue.Constant(column, last.atEndOfMonth().toString()));
    }
  }

  private void arithmetic(Expression.Binary binary, BigDecimal target) {
    BigDecimal left = number(binary.left());
    BigDecimal right = number(binary.right());
    BigDecimal known = right == null ? left : right;
    if (known == null) {
      if (binary.operator() == Operator.MINUS) {
        gap(binary, target);
      } else {
        ExpressionFacts.operands(binary).forEach(operand -> solve(operand, target.toPlainString()));
        if (binary.operator() == Operator.TIMES) {
          // A product is at the target when one factor is, and the other is 1.
          names.sources(binary).forEach(column -> constant(column, "1"));
        }
      }
      return;
    }
    BigDecimal solved =
        switch (binary.operator()) {
          case PLUS -> target.subtract(known);
          case MINUS -> right == null ? known.subtract(target) : target.add(known);
          case TIMES -> known.signum() == 0 ? null : target.divide(known, MathContext.DECIMAL64);
          case DIVIDE, DIV -> right == null ? known : target.multiply(known);
          case MOD -> target.add(known);
          default -> null;
        };
    if (solved != null) {
      solve(right == null ? binary.right() : binary.left(), solved.toPlainString());
    }
  }

  /** Handles the functions that change what the constant means. It returns false for others. */
  private boolean call(Expression call, String target, @Nullable BigDecimal number) {
    String function = ExpressionFacts.function(call);
    if (Set.of("LEFT", "RIGHT", "SUBSTRING", "SUBSTR", "MID", "SUBSTRING_INDEX")
        .contains(function)) {
      part(call, function, target);
      return true;
    }
    if (foldsCase(call)) {
      names
          .sources(call)
          .forEach(column -> spellings(column, target).forEach(text -> constant(column, text)));
    }
    if (function.equals("CONCAT") && split(ExpressionFacts.operands(call), target)) {
      return true;
    }
    if (function.equals("TIME") && !dates(call).isEmpty()) {
      timeOfDay(call, target);
      return true;
    }
    if (number == null) {
      return false;
    }
    int whole = number.min(BigDecimal.valueOf(100_000)).max(BigDecimal.ZERO).intValue();
    switch (function) {
      case "COUNT", "RANK", "DENSE_RANK", "ROW_NUMBER" -> clues.add(new Clue.GroupSize(whole));
      case "SUM" -> {
        Set<ColumnShape> summed = names.sources(call);
        summed.removeIf(column -> !column.kind().isNumber());
        summed.forEach(column -> clues.add(new Clue.Total(column, number.stripTrailingZeros())));
        if (summed.isEmpty()) {
          clues.add(new Clue.GroupSize(whole));
        }
        return false;
      }
      case "AVG" -> {
        names.sources(call).stream()
            .filter(column -> column.kind().isNumber())
            .forEach(column -> clues.add(new Clue.Average(column, number.stripTrailingZeros())));
        return false;
      }
      case "HOUR" -> {
        timeOfDay(call, whole + ":00");
        timeOfDay(call, (whole + 1) + ":00");
      }
      case "LENGTH", "CHAR_LENGTH", "CHARACTER_LENGTH" ->
          names.sources(call).forEach(column -> clues.add(new Clue.Length(column, whole)));
      case "MONTH" -> dates(call).forEach(column -> month(column, whole));
      case "QUARTER" -> {
        dates(call).forEach(column -> ends(column, usualYear(column), 3 * whole - 2));
        dates(call).forEach(column -> ends(column, usualYear(column), 3 * whole));
      }
      case "DATEDIFF" -> gap(call, number);
      case "TIMESTAMPDIFF" -> gap(call, number.multiply(daysIn(unit(call))));
      case "EXTRACT" -> {
        if (!unit(call).equals("MONTH")) {
          return false;
        }
        dates(call).forEach(column -> month(column, whole));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Where letter case counts, a text that is compared without it needs several spellings. */
  static List<String> spellings(ColumnShape column, String target) {
    if (column.kind() != ValueKind.TEXT
        || column.type().collation().ignoresCase()
        || target.isEmpty()) {
      return List.of();
    }
    String lower = target.toLowerCase(Locale.ROOT);
    String upper = target.toUpperCase(Locale.ROOT);
    // No list of the usual spellings has this one.
    StringBuilder mixed = new StringBuilder(lower);
    for (int i = 1; i < mixed.length(); i += 2) {
      mixed.setCharAt(i, Character.toUpperCase(mixed.charAt(i)));
    }
    return List.of(lower, upper, upper.charAt(0) + lower.substring(1), mixed.toString());
  }

  static boolean foldsCase(Expression call) {
    return Set.of("UPPER", "UCASE", "LOWER", "LCASE").contains(ExpressionFacts.function(call));
  }

  /** For {@code CONCAT(first, ' ', last) = 'Ann Lee'}, aims each column at its own word. */
  private boolean split(List<Expression> parts, String target) {
    String separator = parts.size() == 3 ? constants.apply(parts.get(1)) : null;
    int at = separator == null ? -1 : target.indexOf(separator);
    if (separator == null || at <= 0) {
      return false;
    }
    solve(parts.get(0), target.substring(0, at));
    solve(parts.get(2), target.substring(at + separator.length()));
    return true;
  }

  private void timeOfDay(Expression call, String time) {
    for (ColumnShape column : names.sources(call)) {
      String day = column.kind().isDate() ? usualYear(column) + "-06-15 " : "";
      clues.add(new Clue.Constant(column, day + time));
    }
  }

  private void part(Expression call, String function, String target) {
    for (ColumnShape column : names.sources(call)) {
      if (column.kind() != ValueKind.TEXT) {
        constant(column, target);
      } else {
        String text = target.replaceAll("[%_\\\\]", "\\\\$0");
        if (!function.equals("RIGHT")) {
          clues.add(new Clue.Matched(column, text + "%", false));
        }
        if (!function.equals("LEFT")) {
          clues.add(new Clue.Matched(column, "%" + text, false));
        }
      }
    }
  }

  /** A distance between two columns, or between a column and a fixed date. */
  void gap(Expression difference, BigDecimal distance) {
    for (ColumnShape column : names.sources(difference)) {
      BigDecimal fixed = null;
      for (Expression operand : ExpressionFacts.operands(difference)) {
        String text = column.kind().isDate() ? constants.apply(operand) : null;
        fixed = text == null || fixed != null ? fixed : ValueAxis.DAYS.position(text);
      }
      if (fixed == null) {
        clues.add(new Clue.Gap(column, distance.abs().stripTrailingZeros()));
      } else {
        for (BigDecimal day : List.of(fixed, fixed.add(distance), fixed.subtract(distance))) {
          clues.add(new Clue.Constant(column, ValueAxis.DAYS.text(day)));
        }
      }
    }
  }

  static BigDecimal daysIn(String unit) {
    return BigDecimal.valueOf(
        switch (unit) {
          case "SECOND" -> 1.0 / 86_400;
          case "MINUTE" -> 1.0 / 1440;
          case "HOUR" -> 1.0 / 24;
          case "WEEK" -> 7;
          case "MONTH" -> 30.4;
          case "QUARTER" -> 91.3;
          case "YEAR" -> 365.25;
          default -> 1;
        });
  }

  private List<ColumnShape> dates(Expression call) {
    return names.sources(call).stream().filter(column -> column.kind().isDate()).toList();
  }

  /** The year of a date that the statement has named so far, or else of the sample. */
  private int usualYear(ColumnShape column) {
    String date = column.examples().isEmpty() ? "2024" : column.examples().get(0);
    for (Clue clue : clues) {
      if (clue instanceof Clue.Constant constant && constant.column().equals(column)) {
        date = nextYears.contains(clue) ? date : constant.text();
      }
    }
    return date.matches("\\d{4}.*") ? Integer.parseInt(date.substring(0, 4)) : 2024;
  }

  private static String unit(Expression call) {
    return ExpressionFacts.operands(call).get(0) instanceof Expression.Literal unit
        ? unit.text()
        : "";
  }

  @Nullable BigDecimal number(Expression expression) {
    String text = constants.apply(expression);
    return text == null ? null : ValueAxis.number(text);
  }
}

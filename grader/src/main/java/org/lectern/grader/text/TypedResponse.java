package org.lectern.grader.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads what people type or paste into a small field. */
public final class TypedResponse {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");
  private static final Pattern DECIMAL_POINT = grouped("\\.", ", '_");
  private static final Pattern DECIMAL_COMMA = grouped(",", ". '_");

  private TypedResponse() {}

  /** One line, with plain quotes and minus, single spaces, and none at the ends. */
  public static String tidy(String text) {
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("");
    return SPACES
        .matcher(visible)
        .replaceAll(" ")
        .strip()
        .replaceAll("[\u2212\u2010\u2011\u2013]", "-")
        .replaceAll("[\u2018\u2019]", "'")
        .replaceAll("[\u201C\u201D]", "\"");
  }

  /** The tidy lines that are not blank. */
  public static List<String> lines(String text) {
    return text.lines().map(TypedResponse::tidy).filter(line -> !line.isEmpty()).toList();
  }

  /** Each number that the text can mean: none, one, or two for a text such as 1,250. */
  public static List<BigDecimal> numbers(String text) {
    String typed = tidy(text).replaceFirst("^([-+]) ", "$1").replaceFirst("(?<=\\d)\\.$", "");
    if (PLAIN.matcher(typed).matches()) {
      return List.of(new BigDecimal(typed));
    }
    List<BigDecimal> readings = new ArrayList<>();
    if (DECIMAL_POINT.matcher(typed).matches()) {
      readings.add(new BigDecimal(typed.replaceAll("[, '_]", "")));
    }
    if (DECIMAL_COMMA.matcher(typed).matches()) {
      readings.add(new BigDecimal(typed.replaceAll("[. '_]", "").replace(',', '.')));
    }
    return readings;
  }

  /** A number whose digits may be in groups of three, on either side of its decimal mark. */
  private static Pattern grouped(String mark, String separators) {
    String gap = "[" + separators + "]";
    String whole = "\\d{1,40}|[1-9]\\d{0,2}(" + gap + "\\d{3}){1,12}";
    // A comma or a point sets apart only full groups, or 1.234,5 could be 1.2345.
    String fraction = "\\d{1,40}|(\\d{3}[ '_]){1,12}\\d{1,4}|\\d{3}(" + gap + "\\d{3}){1,12}";
    return Pattern.compile("[-+]?(" + whole + ")(" + mark + "(" + fraction + "))?");
  }
}

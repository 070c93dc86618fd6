package org.lectern.grader.runtime.container.jsp;

import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** What fmt:formatNumber and fmt:formatDate print. */
final class FormatTags {
  private static final List<String> STYLES = List.of("full", "long", "medium", "short");

  private FormatTags() {}

  static @Nullable String number(@Nullable Object value, TagAttributes given, Locale locale) {
    if (value == null || value.equals("")) {
      return null;
    }
    Object number = value;
    if (value instanceof String text) {
      number = text.contains(".") ? (Object) Double.valueOf(text) : (Object) Long.valueOf(text);
    }
    NumberFormat format = numberFormat(given, locale);
    format.setGroupingUsed(given.flag("groupingUsed", format.isGroupingUsed()));
    format.setMaximumIntegerDigits(
        given.number("maxIntegerDigits", format.getMaximumIntegerDigits()));
    format.setMinimumIntegerDigits(
        given.number("minIntegerDigits", format.getMinimumIntegerDigits()));
    format.setMaximumFractionDigits(
        given.number("maxFractionDigits", format.getMaximumFractionDigits()));
    format.setMinimumFractionDigits(
        given.number("minFractionDigits", format.getMinimumFractionDigits()));
    RenderBudget.checkLength(
        (long) format.getMinimumIntegerDigits() + format.getMinimumFractionDigits());
    return format.format(number);
  }

  private static NumberFormat numberFormat(TagAttributes given, Locale locale) {
    String pattern = given.text("pattern");
    NumberFormat format =
        !pattern.isEmpty()
            ? new DecimalFormat(pattern, new DecimalFormatSymbols(locale))
            : switch (lower(given, "type")) {
              case "", "number" -> NumberFormat.getNumberInstance(locale);
              case "currency" -> NumberFormat.getCurrencyInstance(locale);
              case "percent" -> NumberFormat.getPercentInstance(locale);
              default ->
                  throw JspPageException.error("a number's type is number, currency or percent.");
            };
    if (pattern.isEmpty() && !lower(given, "type").equals("currency")) {
      return format;
    } else if (!given.text("currencyCode").isEmpty()) {
      format.setCurrency(Currency.getInstance(given.text("currencyCode")));
    } else if (given.has("currencySymbol") && format instanceof DecimalFormat decimal) {
      RenderBudget.checkLength((long) given.text("currencySymbol").length() * pattern.length());
      DecimalFormatSymbols symbols = decimal.getDecimalFormatSymbols();
      symbols.setCurrencySymbol(given.text("currencySymbol"));
      decimal.setDecimalFormatSymbols(symbols);
    }
    return format;
  }

  static @Nullable String date(TagAttributes given, Locale locale) {
    Object value = given.value("value");
    if (value == null) {
      return null;
    }
    if (!(value instanceof Date date)) {
      throw JspPageException.error("<fmt:formatDate> needs a date, but it got " + value + ".");
    }
    int day = style(lower(given, "dateStyle"));
    int time = style(lower(given, "timeStyle"));
    DateFormat format =
        given.has("pattern")
            ? new SimpleDateFormat(given.text("pattern"), locale)
            : switch (lower(given, "type")) {
              case "", "date" -> DateFormat.getDateInstance(day, locale);
              case "time" -> DateFormat.getTimeInstance(time, locale);
              case "both" -> DateFormat.getDateTimeInstance(day, time, locale);
              default -> throw JspPageException.error("a date's type is date, time or both.");
            };
    format.setTimeZone(
        TimeZone.getTimeZone(given.has("timeZone") ? given.text("timeZone") : "UTC"));
    return format.format(date);
  }

  /** A sentence on a letter of a date's pattern that is probably in the wrong case, or nothing. */
  static String mistakeIn(String pattern) {
    String letters = pattern.replaceAll("'[^']*'", "");
    if (letters.contains("m") && !letters.toLowerCase(Locale.ROOT).contains("h")) {
      return "In a date's pattern, m is the minute and M the month.";
    } else if (letters.contains("D")) {
      return "In a date's pattern, D is the day of the year and d the day of the month.";
    }
    return letters.contains("Y")
        ? "In a date's pattern, Y is the year that the week belongs to. Write y."
        : "";
  }

  private static int style(String name) {
    if (name.isEmpty() || name.equals("default")) {
      return DateFormat.DEFAULT;
    }
    if (!STYLES.contains(name)) {
      throw JspPageException.error("a style is one of: " + String.join(", ", STYLES) + ".");
    }
    // DateFormat numbers its styles in this order.
    return STYLES.indexOf(name);
  }

  private static String lower(TagAttributes given, String name) {
    return given.text(name).toLowerCase(Locale.ROOT);
  }
}

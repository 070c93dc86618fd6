package org.lectern.grader.kind.shared.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.probe.CodeTexts;

/**
 * The numbers and texts that code spells out. Behaviour tends to change at them.
 *
 * @param texts each short literal on its own
 * @param strings the same as the code uses them: joined, and told apart from regular expressions
 */
public record CodeConstants(List<Double> numbers, List<String> texts, CodeTexts strings) {
  private static final int MAX_EACH = 60;
  private static final int MAX_TEXT = 40;

  public static CodeConstants of(List<JavaToken> tokens) {
    Set<Double> numbers = new LinkedHashSet<>();
    Set<String> texts = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      JavaToken token = tokens.get(i);
      String text = token.text();
      try {
        if (token.kind() == JavaToken.Kind.NUMBER) {
          boolean negative =
              i > 0 && tokens.get(i - 1).is("-") && (i < 2 || !tokens.get(i - 2).endsValue());
          numbers.add((negative ? -1 : 1) * number(text));
        } else if (token.isLiteral()
            && token.kind() != JavaToken.Kind.KEYWORD
            && text.length() <= MAX_TEXT) {
          texts.add(text.substring(1, text.length() - 1).translateEscapes());
        }
      } catch (IllegalArgumentException rareSpelling) {
        continue;
      }
    }
    return new CodeConstants(
        numbers.stream().limit(MAX_EACH).toList(),
        texts.stream().limit(MAX_EACH).toList(),
        CodeTexts.inJava(tokens));
  }

  public boolean hasNegative() {
    return numbers.stream().anyMatch(number -> number < 0);
  }

  /** These constants, without those that the other code has. */
  public CodeConstants without(CodeConstants others) {
    return new CodeConstants(
        numbers.stream().filter(each -> !others.numbers.contains(each)).toList(),
        texts.stream().filter(each -> !others.texts.contains(each)).toList(),
        strings.without(others.strings));
  }

  CodeConstants and(CodeConstants others) {
    return new CodeConstants(
        Stream.concat(numbers.stream(), others.numbers.stream()).distinct().toList(),
        Stream.concat(texts.stream(), others.texts.stream()).distinct().toList(),
        strings.and(others.strings));
  }

  private static double number(String literal) {
    String digits = literal.replace("_", "").toLowerCase(Locale.ROOT).replace("l", "");
    if (digits.startsWith("0b")) {
      return Long.parseLong(digits.substring(2), 2);
    }
    return digits.startsWith("0x") ? Long.decode(digits) : Double.parseDouble(digits);
  }
}

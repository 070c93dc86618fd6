package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** A String or a char, of the characters in an alphabet. Its seed is a String. */
record TextShape(boolean single, String alphabet) implements ValueShape {
  @Override
  public Object generate(RandomChoices draw) {
    return single ? String.valueOf(draw.words.character()) : draw.words.text();
  }

  @Override
  public List<Object> simplify(Object seed) {
    String text = (String) seed;
    List<Object> simpler = new ArrayList<>();
    for (int cut = single ? 0 : text.length(); cut > 0; cut /= 2) {
      for (int at = 0; at + cut <= text.length(); at += cut) {
        simpler.add(text.substring(0, at) + text.substring(at + cut));
      }
    }
    if (text.isEmpty()) {
      simpler.add(alphabet.substring(0, 1));
    }
    if (!single && text.length() > 2) {
      simpler.add(text.substring(1, text.length() - 1));
    }
    for (char c : text.toCharArray()) {
      for (char plain : "abA".toCharArray()) {
        if (alphabet.indexOf(plain) >= 0) {
          simpler.add(text.replace(c, plain));
        }
      }
    }
    return simpler;
  }

  @Override
  public Object build(Object seed, ProgramInstance instance, Style style) {
    String text = (String) seed;
    if (single) {
      return text.charAt(0);
    }
    // A copy, as text from a user would be, so that == in place of equals shows.
    return style.literalStrings() ? text.intern() : new String(text);
  }

  @Override
  public String source(Object seed, Style style) {
    String text = (String) seed;
    if (single) {
      return JavaLiterals.of(text.charAt(0));
    }
    return style.literalStrings()
        ? JavaLiterals.of(text)
        : "new String(" + JavaLiterals.of(text) + ")";
  }
}

package org.lectern.grader.kind.javascript.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.runtime.probe.CodeTexts;
import org.lectern.grader.text.PastedCharacters;

/** An answer as it is run: the learner's text, without the invisible marks that pasting adds. */
public final class JavaScriptSource {
  private static final int MAX_CONSTANTS = 40;
  private static final int MAX_CONSTANT_CHARACTERS = 20;

  private final String code;
  private final List<JavaScriptToken> tokens;

  public JavaScriptSource(String typed) {
    String text = typed.replace("\r\n", "\n").replace('\r', '\n');
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (JavaScriptToken token : JavaScriptLexer.tokens(text)) {
      if (token.sort() == JavaScriptToken.Sort.STRAY
          && PastedCharacters.isInvisible(token.text().codePointAt(0))) {
        kept.append(text, from, token.start());
        from = token.end();
      }
    }
    code = kept.append(text, from, text.length()).toString();
    tokens = JavaScriptLexer.tokens(code);
  }

  public String code() {
    return code;
  }

  /** Whether it has nothing but comments. */
  public boolean isEmpty() {
    return tokens.isEmpty();
  }

  public List<String> names() {
    return texts(JavaScriptToken.Sort.NAME).toList();
  }

  /** Its short numbers and strings, which are likely to be the boundaries of its cases. */
  public List<Object> constants() {
    Stream<Object> numbers =
        texts(JavaScriptToken.Sort.NUMBER)
            .filter(text -> text.matches("\\d{1,4}(\\.\\d{1,4})?"))
            .map(Double::valueOf);
    Stream<Object> strings =
        texts(JavaScriptToken.Sort.STRING)
            .filter(text -> text.length() > 2 && text.length() < MAX_CONSTANT_CHARACTERS)
            .filter(text -> !text.contains("\\"))
            .map(text -> text.substring(1, text.length() - 1));
    return Stream.concat(numbers, strings).limit(MAX_CONSTANTS).toList();
  }

  /** Its strings and regular expressions, from which texts to try are made. */
  public CodeTexts strings() {
    List<String> constants = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (JavaScriptToken token : tokens) {
      String text = token.text();
      if (token.isRegex()) {
        patterns.add(token.pattern());
      } else if (text.length() > 2
          && (token.sort() == JavaScriptToken.Sort.STRING || text.matches("`.*+(?<=`)"))) {
        String value = text.substring(1, text.length() - 1).replaceAll("\\\\(\\W)", "$1");
        (CodeTexts.looksLikePattern(value) ? patterns : constants).add(value);
      }
    }
    return new CodeTexts(constants, patterns);
  }

  List<JavaScriptToken> tokens() {
    return tokens;
  }

  private Stream<String> texts(JavaScriptToken.Sort sort) {
    return tokens.stream()
        .filter(token -> token.sort() == sort)
        .map(JavaScriptToken::text)
        .distinct();
  }
}

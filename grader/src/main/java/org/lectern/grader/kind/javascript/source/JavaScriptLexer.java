package org.lectern.grader.kind.javascript.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Position;

/** Cuts any text into tokens, leaving out spaces and comments. It refuses nothing. */
final class JavaScriptLexer {
  private static final Pattern BLANK =
      Pattern.compile("[\\s\\p{Z}]++|//[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?");
  private static final Pattern REGEX =
      Pattern.compile("/(?:[^/\\\\\\[\\n]++|\\\\.|\\[(?:[^\\]\\\\\\n]++|\\\\.)*+\\])++/[a-z]*+");
  private static final Pattern TEMPLATE =
      Pattern.compile("(?s)[`}](?:[^`$\\\\]++|\\\\.|\\$(?!\\{))*+(?:`|\\$\\{)?");
  private static final Map<JavaScriptToken.Sort, Pattern> PLAIN =
      new TreeMap<>(
          Map.of(
              JavaScriptToken.Sort.NAME,
              Pattern.compile("#?[\\p{L}_$][\\p{L}\\p{N}\\p{M}_$]*+"),
              JavaScriptToken.Sort.NUMBER,
              Pattern.compile("\\.?\\d(?:[eE][+-]|[\\w.])*+"),
              JavaScriptToken.Sort.STRING,
              Pattern.compile("(?s)\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?"),
              JavaScriptToken.Sort.SIGN,
              Pattern.compile(
                  "=>|[=!]==?|\\+\\+|--|\\.\\.\\.|\\?\\.|(?:&&|\\|\\||\\?\\?|\\*\\*|<<|>>>?|[-+*/%&|^<>])=?"
                      + "|[=!~?:;,.(){}\\[\\]]"),
              JavaScriptToken.Sort.STRAY,
              Pattern.compile("(?s).")));

  private final String code;
  private final List<JavaScriptToken> tokens = new ArrayList<>();

  /** For each open brace, whether it is a template's. */
  private final Deque<Boolean> braces = new ArrayDeque<>();

  private int at;
  private int line = 1;
  private int lineStart;

  private JavaScriptLexer(String code) {
    this.code = code;
  }

  static List<JavaScriptToken> tokens(String code) {
    JavaScriptLexer lexer = new JavaScriptLexer(code);
    while (lexer.at < code.length()) {
      lexer.next();
    }
    return lexer.tokens;
  }

  private void next() {
    char first = code.charAt(at);
    if (take(BLANK, null)
        || (first == '/' && expectsValue() && take(REGEX, JavaScriptToken.Sort.LITERAL))) {
      return;
    }
    if (first == '`' || (first == '}' && Boolean.TRUE.equals(braces.poll()))) {
      take(TEMPLATE, JavaScriptToken.Sort.LITERAL);
      if (code.startsWith("${", at - 2)) {
        braces.push(true);
      }
      return;
    }
    if (first == '{') {
      braces.push(false);
    }
    for (Map.Entry<JavaScriptToken.Sort, Pattern> plain : PLAIN.entrySet()) {
      if (take(plain.getValue(), plain.getKey())) {
        return;
      }
    }
  }

  /** Where a value is due, a slash starts a regular expression. Elsewhere it divides. */
  private boolean expectsValue() {
    if (tokens.isEmpty()) {
      return true;
    }
    JavaScriptToken last = tokens.get(tokens.size() - 1);
    return last.is("return", "case", "else", "typeof", "of")
        || last.text().endsWith("${")
        || (last.sort() == JavaScriptToken.Sort.SIGN && !last.is(")", "]", "++", "--"));
  }

  private boolean take(Pattern pattern, JavaScriptToken.@Nullable Sort sort) {
    Matcher matcher = pattern.matcher(code).region(at, code.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    if (sort != null) {
      tokens.add(
          new JavaScriptToken(sort, matcher.group(), at, new Position(line, at - lineStart + 1)));
    }
    for (; at < matcher.end(); at++) {
      if (code.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
    return true;
  }
}

package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.lectern.grader.runtime.jvm.source.JavaToken.Kind;
import org.lectern.grader.text.PastedCharacters;
import org.lectern.grader.verdict.Position;

/**
 * Cuts code into tokens. The compiler only ever sees these tokens printed again, so a comment or a
 * pasted mark cannot mean one thing here and another there.
 */
final class JavaLexer {
  private static final String SYMBOLS = "(){}[];,.@=><!~?:+-*/&|^%";
  private static final List<String> OPERATORS =
      List.of(
          "...", "->", "::", "++", "--", "&&", "||", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=",
          "%=", "&=", "|=", "^=", "<<");

  /**
   * An escaped backslash can spell these, which the compiler would read when it gets the tokens.
   */
  private static final Pattern EARLY_ESCAPE = Pattern.compile("\\\\u+00(22|27|5[cC]|0[aAdD])");

  /** The names of the classes that hold other answers, the solution and the tests. */
  private static final Pattern RESERVED = Pattern.compile("\\$(JShell|Answer|Tests|Links)");

  private final UnicodeEscapes escapes;
  private final String text;
  private final List<JavaToken> tokens = new ArrayList<>();
  private int at;
  private int line = 1;
  private int lineStart;

  private JavaLexer(String typed) {
    this.escapes = new UnicodeEscapes(typed);
    this.text = escapes.text();
  }

  /** The tokens, and then one of kind {@code END}. */
  static List<JavaToken> tokens(String text) throws CodeRefusedException {
    JavaLexer lexer = new JavaLexer(text);
    while (true) {
      boolean spaced = lexer.skipGap();
      int start = lexer.at;
      Position position = lexer.position();
      if (start == lexer.text.length()) {
        lexer.tokens.add(new JavaToken(Kind.END, "", text.length(), position, spaced));
        return lexer.tokens;
      }
      lexer.tokens.add(lexer.token(start, position, spaced));
    }
  }

  private JavaToken token(int start, Position position, boolean spaced)
      throws CodeRefusedException {
    int offset = escapes.typedOffset(start);
    int c = text.codePointAt(at);
    if (Character.isJavaIdentifierStart(c)) {
      String word = word();
      if (word.indexOf('$') >= 0 && RESERVED.matcher(word).find()) {
        throw new CodeRefusedException(
            position, "the name " + word + " is not allowed. Choose another.");
      }
      boolean keyword = SourceVersion.isKeyword(word, SourceVersion.RELEASE_8);
      return new JavaToken(keyword ? Kind.KEYWORD : Kind.NAME, word, offset, position, spaced);
    }
    if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      return new JavaToken(Kind.NUMBER, number(), offset, position, spaced);
    }
    if (c == '"' || c == '\'') {
      literal(text.startsWith("\"\"\"", at) ? "\"\"\"" : Character.toString(c), position);
      String literal = text.substring(start, at).replace("\r\n", "\n").replace('\r', '\n');
      return new JavaToken(
          c == '"' ? Kind.STRING : Kind.CHARACTER, literal, offset, position, spaced);
    }
    if (SYMBOLS.indexOf(c) < 0) {
      throw new CodeRefusedException(
          position, "at column " + position.column() + ", " + explain(c));
    }
    return new JavaToken(Kind.SYMBOL, symbol(), offset, position, spaced);
  }

  private boolean skipGap() throws CodeRefusedException {
    boolean spaced = false;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (PastedCharacters.isInvisible(c)) {
        at += Character.charCount(c);
        continue;
      }
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        advance();
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !atLineEnd()) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new CodeRefusedException(
              position(), "this comment is never closed. End it with */");
        }
        while (at < end + 2) {
          advance();
        }
      } else {
        break;
      }
      spaced = true;
    }
    return spaced;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c)) {
        word.appendCodePoint(c);
      } else if (!PastedCharacters.isInvisible(c)) {
        break;
      }
      at += Character.charCount(c);
    }
    return word.toString();
  }

  private String number() {
    StringBuilder number = new StringBuilder();
    String exponent = text.regionMatches(true, at, "0x", 0, 2) ? "pP" : "eE";
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean sign = (c == '+' || c == '-') && exponent.indexOf(text.charAt(at - 1)) >= 0;
      if (sign || c == '.' || c == '_' || (c < 128 && Character.isLetterOrDigit(c))) {
        number.append(c);
      } else if (!PastedCharacters.isInvisible(c)) {
        break;
      }
    }
    return number.toString();
  }

  private void literal(String quote, Position position) throws CodeRefusedException {
    int start = at;
    at += quote.length();
    while (!text.startsWith(quote, at)) {
      if (at >= text.length() || (quote.length() == 1 && atLineEnd())) {
        throw unclosed(quote, text.substring(start, at), position);
      }
      if (peek(0) == '\\' && at + 1 < text.length()) {
        if (peek(1) == 'u' && EARLY_ESCAPE.matcher(text).region(at, text.length()).lookingAt()) {
          throw new CodeRefusedException(
              position, "write a quote, backslash or line end as \\\", \\', \\\\ or \\n, not \\u.");
        }
        at++;
      }
      advance();
    }
    at += quote.length();
  }

  private static CodeRefusedException unclosed(String quote, String literal, Position position) {
    int curly = literal.chars().filter(c -> "“”‘’".indexOf(c) >= 0).findFirst().orElse(0);
    return new CodeRefusedException(
        position,
        "the closing quote " + quote + " is missing." + (curly == 0 ? "" : " " + explain(curly)));
  }

  /** Why a character cannot stand outside a literal, and what to type in its place. */
  private static String explain(int c) {
    return PastedCharacters.lookalike(c).orElseGet(() -> notJava(c));
  }

  private static String notJava(int c) {
    String shown = Character.toString(c);
    return switch (c) {
      case '×' -> shown + " is not Java. Multiply with *";
      case '÷' -> shown + " is not Java. Divide with /";
      case '≤' -> shown + " is not Java. Type <=";
      case '≥' -> shown + " is not Java. Type >=";
      case '≠' -> shown + " is not Java. Type !=";
      case '→' -> shown + " is not Java. Type ->";
      case '`' ->
          "a backtick (`) is not Java. Leave out any ``` lines, and put text in \"quotes\".";
      case '#' -> "# is not Java. A comment starts with //";
      case '\\' -> "a backslash can only stand inside quotes.";
      default ->
          String.format(
              Locale.ROOT,
              "the character U+%04X (%s) can only stand inside quotes or in a comment.",
              c,
              Character.isDefined(c) ? Character.getName(c).toLowerCase(Locale.ROOT) : "unknown");
    };
  }

  private String symbol() {
    int start = at;
    if (SYMBOLS.indexOf(peek(1)) >= 0) {
      for (String operator : OPERATORS) {
        if (text.startsWith(operator, at)) {
          at += operator.length();
          return operator;
        }
      }
    }
    return text.substring(start, ++at);
  }

  private void advance() {
    if ((peek(0) == '\n' || (peek(0) == '\r' && peek(1) != '\n')) && !escapes.isEscaped(at)) {
      line++;
      lineStart = escapes.typedOffset(at + 1);
    }
    at++;
  }

  private boolean atLineEnd() {
    return peek(0) == '\n' || peek(0) == '\r';
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : ' ';
  }

  private Position position() {
    return new Position(line, escapes.typedOffset(at) - lineStart + 1);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}

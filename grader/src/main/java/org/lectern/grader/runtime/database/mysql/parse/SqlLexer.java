package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.parse.SqlToken.Type;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Span;

/** Splits text into tokens, one statement at a time, so that those before an error still run. */
final class SqlLexer {
  private static final List<String> LONG_SYMBOLS =
      List.of("<=>", "->>", "<=", ">=", "<>", "!=", "<<", ">>", "&&", "||", ":=", "@@", "->");

  private static final Pattern DELIMITER =
      Pattern.compile("(?i)DELIMITER\\h+(?:(['\"`])([^'\"`\\n]+)\\1|([^\\s\\h]+)).*");

  private final String source;
  private final ServerVariant variant;
  private final WhitespaceSkipper whitespace;
  private final List<SqlToken> tokens = new ArrayList<>();
  private int at;

  /**
   * What DELIMITER has set, or empty. A semicolon still ends a statement, as it does on a server.
   */
  private String delimiter = "";

  private boolean readsDelimiters = true;

  SqlLexer(String source, ServerVariant variant) {
    this.variant = variant;
    this.source = source;
    this.whitespace = new WhitespaceSkipper(source, variant);
  }

  /**
   * For text that a driver sends. DELIMITER is a command of the client, and unknown to a server.
   */
  void refuseDelimiters() {
    readsDelimiters = false;
  }

  String delimiter() {
    return delimiter.isEmpty() ? ";" : delimiter;
  }

  void setDelimiter(String mark) {
    delimiter = mark.equals(";") ? "" : mark;
    whitespace.stopAt(delimiter);
  }

  /** Whether anything but whitespace, comments and semicolons is left. */
  boolean hasStatement() {
    at = whitespace.skipBeforeStatement(at);
    while (takeDelimiterCommand() || takeTerminator()) {
      at = whitespace.skipBeforeStatement(at);
    }
    return at < source.length();
  }

  /** The tokens up to the next semicolon, followed by one of type END. */
  List<SqlToken> statement() {
    tokens.clear();
    int depth = 0;
    int end = at;
    for (at = whitespace.skip(at);
        at < source.length() && terminator() == 0;
        at = whitespace.skip(at)) {
      SqlToken token = token();
      tokens.add(token);
      end = at;
      depth += token.depthChange();
      if (depth > MySqlParser.MAX_NESTING) {
        throw SyntaxAdvice.tooDeep(new Span(source, token.start(), at));
      }
    }
    tokens.add(new SqlToken(Type.END, "", "", end, end));
    return List.copyOf(tokens);
  }

  /** The tokens after the semicolon that ended the last ones, or null if something else did. */
  @Nullable List<SqlToken> afterSemicolon() {
    if (peek(0) != ';') {
      return null;
    }
    at++;
    return statement();
  }

  /** As in the mysql client, the delimiter is the next word or quoted text, and ends the line. */
  private boolean takeDelimiterCommand() {
    if (!readsDelimiters || !source.regionMatches(true, at, "DELIMITER", 0, "DELIMITER".length())) {
      return false;
    }
    Matcher command = DELIMITER.matcher(source).region(at, source.length());
    if (!command.lookingAt()) {
      return false;
    }
    String typed = Objects.requireNonNullElse(command.group(2), command.group(3));
    if (typed.contains("\\")) {
      throw SyntaxAdvice.syntax(
          new Span(source, at, command.end()),
          "A delimiter cannot have a backslash. Use // or $$.");
    }
    setDelimiter(typed);
    at = command.end();
    return true;
  }

  private boolean takeTerminator() {
    int length = terminator();
    at += length;
    return length > 0;
  }

  private boolean isDelimiter(int position) {
    return !delimiter.isEmpty() && source.startsWith(delimiter, position);
  }

  private int terminator() {
    if (isDelimiter(at)) {
      return delimiter.length();
    }
    if (peek(0) == '\\' && (peek(1) == 'G' || peek(1) == 'g')) {
      return 2;
    }
    return peek(0) == ';' ? 1 : 0;
  }

  private SqlToken token() {
    int start = at;
    char first = peek(0);
    if (first == '\'' || first == '"') {
      return plain(Type.STRING, quoted(), start);
    } else if (first == '`') {
      return plain(Type.QUOTED_NAME, quoted(), start);
    } else if (first == '@' && peek(1) != '@') {
      return userVariable();
    } else if (followsQualifier() && isWordPart(first)) {
      // After "t." even a reserved word or digits are a name.
      return plain(Type.QUOTED_NAME, wordText(), start);
    } else if (isDigit(first) || (first == '.' && isDigit(peek(1)) && !touchesName(1, at))) {
      return number();
    } else if (peek(1) == '\'' && "xXbBnN".indexOf(first) >= 0) {
      return prefixedString();
    } else if (isWordPart(first)) {
      return word();
    }
    return symbol();
  }

  private SqlToken symbol() {
    int start = at;
    SyntaxAdvice.refusePastedCharacter(new Span(source, at, at + 1));
    String symbol = source.substring(at, at + 1);
    for (String candidate : LONG_SYMBOLS) {
      if (source.startsWith(candidate, at)) {
        symbol = candidate;
        break;
      }
    }
    at += symbol.length();
    return new SqlToken(Type.SYMBOL, symbol, symbol, start, at);
  }

  private boolean followsQualifier() {
    return at > 0 && source.charAt(at - 1) == '.' && touchesName(2, at - 1);
  }

  private boolean touchesName(int back, int position) {
    if (tokens.size() < back) {
      return false;
    }
    SqlToken before = tokens.get(tokens.size() - back);
    return before.end() == position && before.isName();
  }

  private SqlToken word() {
    int start = at;
    String text = wordText();
    if (peek(0) == '.' && isWordPart(peek(1))) {
      return plain(Type.QUOTED_NAME, text, start);
    }
    String key = text.toUpperCase(Locale.ROOT);
    return new SqlToken(Type.WORD, text, key, start, at, Keywords.isReserved(key, variant));
  }

  private String wordText() {
    StringBuilder text = new StringBuilder();
    for (; isWordPart(peek(0)) || WhitespaceSkipper.isInvisible(peek(0)); at++) {
      if (!WhitespaceSkipper.isInvisible(peek(0))) {
        text.append(peek(0));
      }
    }
    return text.toString();
  }

  private SqlToken userVariable() {
    int start = at++;
    if (peek(0) == '\'' || peek(0) == '"' || peek(0) == '`') {
      return plain(Type.USER_VARIABLE, quoted(), start);
    }
    while (isWordPart(peek(0)) || peek(0) == '.') {
      at++;
    }
    return plain(Type.USER_VARIABLE, source.substring(start + 1, at), start);
  }

  private SqlToken number() {
    int start = at;
    if (peek(0) == '0' && (peek(1) == 'x' || peek(1) == 'b')) {
      SqlToken word = word();
      String digits = word.text().substring(2);
      boolean hex = word.text().charAt(1) == 'x';
      return digits.matches(hex ? "[0-9a-fA-F]+" : "[01]+")
          ? plain(hex ? Type.HEX : Type.BIT, digits, start)
          : word;
    }
    Type type = Type.INTEGER;
    skipDigits();
    if (peek(0) == '.') {
      type = Type.DECIMAL;
      at++;
      skipDigits();
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      type = Type.DOUBLE;
      at += 1 + sign;
      skipDigits();
    } else if (type == Type.INTEGER && isWordPart(peek(0))) {
      at = start;
      return word();
    }
    return plain(type, source.substring(start, at), start);
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private SqlToken prefixedString() {
    int start = at;
    char prefix = Character.toLowerCase(source.charAt(at++));
    String text = quoted();
    if (prefix == 'n') {
      return plain(Type.STRING, text, start);
    }
    boolean hex = prefix == 'x';
    if (hex ? !isHex(text) : !text.matches("[01]*")) {
      throw SyntaxAdvice.syntax(
          new Span(source, start, at),
          hex ? "X'...' holds pairs of hexadecimal digits." : "B'...' holds only 0 and 1.");
    }
    return plain(hex ? Type.HEX : Type.BIT, text, start);
  }

  /** An uploaded file arrives in hex, for which a regular expression is too slow. */
  private static boolean isHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return false;
      }
    }
    return text.length() % 2 == 0;
  }

  private String quoted() {
    int start = at;
    char quote = source.charAt(at++);
    StringBuilder text = new StringBuilder();
    while (at < source.length()) {
      char next = source.charAt(at++);
      if (next == quote && peek(0) != quote) {
        return text.toString();
      } else if (next == quote) {
        text.append(source.charAt(at++));
      } else if (next == '\\' && quote != '`' && at < source.length()) {
        text.append(escaped(source.charAt(at++)));
      } else {
        text.append(next);
      }
    }
    throw SyntaxAdvice.unclosedQuote(new Span(source, start, start + 1), tokens);
  }

  private static String escaped(char letter) {
    return switch (letter) {
      case '0' -> "\0";
      case 'b' -> "\b";
      case 'n' -> "\n";
      case 'r' -> "\r";
      case 't' -> "\t";
      case 'Z' -> "\032";
      case '%', '_' -> "\\" + letter;
      default -> String.valueOf(letter);
    };
  }

  private SqlToken plain(Type type, String text, int start) {
    return new SqlToken(type, text, "", start, at);
  }

  /** No token reaches into a delimiter, as in END$$. */
  private char peek(int ahead) {
    return at + ahead < source.length() && !isDelimiter(at + ahead)
        ? source.charAt(at + ahead)
        : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(char c) {
    if (c < 128) {
      return Character.isLetterOrDigit(c) || c == '_' || c == '$';
    }
    return !WhitespaceSkipper.isSpace(c)
        && !WhitespaceSkipper.isInvisible(c)
        && !SyntaxAdvice.isPasted(c);
  }
}

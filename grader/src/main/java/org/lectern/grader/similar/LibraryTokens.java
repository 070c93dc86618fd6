package org.lectern.grader.similar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SQLTokenMaker;
import org.lectern.grader.similar.CodeToken.Sort;
import org.lectern.grader.text.PastedCharacters;

/**
 * Cuts code into tokens with RSyntaxTextArea's lexers, which refuse no text. Comments are left out.
 */
final class LibraryTokens {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$@][\\p{L}\\p{N}\\p{M}_$]*+");

  /**
   * The lexers also colour words that are allowed as names, such as {@code to} and {@code char}.
   */
  private static final Set<String> JAVASCRIPT_KEYWORDS =
      Set.of(
          ("await break case catch class continue default delete do else export extends false finally for function "
                  + "if in instanceof new null of return super switch this throw true try typeof undefined while yield")
              .split(" ", -1));

  private static final Pattern ESCAPED_QUOTE = Pattern.compile("\\\\'(?=\\p{L})");

  private LibraryTokens() {}

  static List<CodeToken> of(String text, SourceLanguage language) {
    boolean sql = language == SourceLanguage.SQL;
    TokenMaker lexer =
        switch (language) {
          case JAVA -> new JavaTokenMaker();
          case SQL -> new SQLTokenMaker();
          case JAVASCRIPT -> new JavaScriptTokenMaker();
        };
    char[] letters = plain(text, language);
    List<CodeToken> tokens = new ArrayList<>();
    int state = TokenTypes.NULL;
    for (int start = 0, end; start < letters.length; start = end + 1) {
      int lineBreak = text.indexOf('\n', start);
      end = lineBreak < 0 ? letters.length : lineBreak;
      Token token = lexer.getTokenList(new Segment(letters, start, end - start), state, start);
      for (; token != null; token = token.getNextToken()) {
        // A line's last token says in which state the next line starts.
        state = token.getType();
        if (!token.isPaintable() || token.isCommentOrWhitespace()) {
          continue;
        }
        if (sql && token.getLexeme().startsWith("#")) {
          state = TokenTypes.NULL;
          break;
        }
        if (state == TokenTypes.VARIABLE && token.getLexeme().matches("\\$\\{.*}")) {
          tokens.addAll(inTemplate(text, token.getOffset() + 2, token.getEndOffset() - 1));
        } else {
          tokens.add(convert(token, text, language));
        }
      }
    }
    return tokens;
  }

  /** The lexer gives a template's expression as one token, but its names can be changed too. */
  private static List<CodeToken> inTemplate(String text, int start, int end) {
    return of(text.substring(start, end).replace('`', ' '), SourceLanguage.JAVASCRIPT).stream()
        .map(
            token ->
                new CodeToken(
                    token.sort(), token.text(), start + token.start(), start + token.end()))
        .toList();
  }

  /**
   * The text in ASCII, at the same offsets. The lexers know neither other alphabets nor MySQL's
   * backticks, variables and escapes, nor that a regular expression can follow an arrow.
   */
  private static char[] plain(String text, SourceLanguage language) {
    boolean sql = language == SourceLanguage.SQL;
    char[] letters =
        (sql ? ESCAPED_QUOTE.matcher(text).replaceAll("qq") : text.replace("=>", "=="))
            .toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      if (letter == '\r'
          || Character.isSpaceChar(letter)
          || PastedCharacters.isInvisible(letter)
          || (sql && letter == '`')) {
        letters[i] = ' ';
      } else if (letter > '~' || (sql && (letter == '@' || letter == '$' || letter == '_'))) {
        letters[i] = 'q';
      }
    }
    return letters;
  }

  private static boolean isKeyword(String word, SourceLanguage language) {
    return language == SourceLanguage.JAVA
        ? SourceVersion.isKeyword(word)
        : JAVASCRIPT_KEYWORDS.contains(word);
  }

  private static CodeToken convert(Token token, String file, SourceLanguage language) {
    boolean sql = language == SourceLanguage.SQL;
    String text = file.substring(token.getOffset(), token.getEndOffset());
    Sort sort =
        switch (token.getType()) {
          case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
              TokenTypes.LITERAL_CHAR,
              TokenTypes.LITERAL_BACKQUOTE,
              TokenTypes.REGEX ->
              Sort.LITERAL;
          case TokenTypes.FUNCTION -> Sort.LIBRARY_NAME;
          default ->
              !WORD.matcher(text).matches()
                  ? Sort.SIGN
                  : isKeyword(text, language) ? Sort.WORD : Sort.NAME;
        };
    // Formatters change one sort of quotation mark to the other.
    String same =
        sort == Sort.LITERAL
            ? text.strip().replace('\'', '"')
            : sql ? text.toLowerCase(Locale.ROOT) : text;
    return new CodeToken(sort, same, token.getOffset(), token.getEndOffset());
  }
}

package org.lectern.grader.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a Java file declares and names, read without a compiler. It takes any text, since it is used
 * to sort files before anyone knows whether they compile.
 *
 * @param code the text with spaces in place of its comments and literals, so offsets stay the same
 * @param packageName empty for the default package
 * @param types the simple names of its top-level classes, interfaces, enums and records
 */
public record JavaOutline(String code, String packageName, List<String> types) {
  private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([^;{}()]{1,500}+);");
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s++(?:static\\s++)?([^;{}()]{1,500}+);");
  private static final Pattern BRACKET_OR_TYPE =
      Pattern.compile("[{}()]|\\b(?:class|interface|enum|record)\\s++(" + NAME + ")");

  public static JavaOutline of(String text) {
    String code = withoutCommentsAndLiterals(text);
    List<String> types = new ArrayList<>();
    int depth = 0;
    for (Matcher found = BRACKET_OR_TYPE.matcher(code); found.find(); ) {
      if (found.group(1) == null) {
        depth += "{(".contains(found.group()) ? 1 : -1;
      } else if (depth == 0) {
        types.add(found.group(1));
      }
    }
    return new JavaOutline(code, dottedNames(PACKAGE, code).findFirst().orElse(""), types);
  }

  /** The full names of its top-level types, such as {@code bank.Account}. */
  public List<String> classNames() {
    return types.stream()
        .map(type -> packageName.isEmpty() ? type : packageName + "." + type)
        .toList();
  }

  /** What it imports, such as {@code java.util.*}, whether static or not. */
  public List<String> imports() {
    return dottedNames(IMPORT, code).toList();
  }

  /** Every name and keyword in the code. */
  public Set<String> words() {
    return WORD.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static Stream<String> dottedNames(Pattern statement, String code) {
    return statement.matcher(code).results().map(found -> found.group(1).replaceAll("\\s", ""));
  }

  private static String withoutCommentsAndLiterals(String text) {
    char[] code = text.toCharArray();
    for (int at = 0; at < code.length; ) {
      int end = "/\"'".indexOf(code[at]) < 0 ? at : endOfCommentOrLiteral(text, at);
      Arrays.fill(code, at, end, ' ');
      at = Math.max(end, at + 1);
    }
    return new String(code);
  }

  /** Where the comment or literal that starts here ends. It is {@code start} if none does. */
  private static int endOfCommentOrLiteral(String text, int start) {
    if (text.startsWith("/*", start)) {
      int end = text.indexOf("*/", start + 2);
      return end < 0 ? text.length() : end + 2;
    }
    boolean comment = text.startsWith("//", start);
    if (text.charAt(start) == '/' && !comment) {
      return start;
    }
    String closer =
        comment
            ? "\n"
            : text.startsWith("\"\"\"", start) ? "\"\"\"" : text.substring(start, start + 1);
    int at = start + closer.length();
    while (at < text.length()
        && !text.startsWith(closer, at)
        && (closer.length() > 1 || "\r\n".indexOf(text.charAt(at)) < 0)) {
      at += text.charAt(at) == '\\' && !comment ? 2 : 1;
    }
    return Math.min(at + closer.length(), text.length());
  }
}

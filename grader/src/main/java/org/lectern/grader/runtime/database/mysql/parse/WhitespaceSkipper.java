package org.lectern.grader.runtime.database.mysql.parse;

import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Span;

/** Skips what lies between tokens: spaces, comments, and pasted invisible characters. */
final class WhitespaceSkipper {
  /** The servers' versions, as the version comments of a dump write them. */
  private static final int MARIADB_VERSION = 101199;

  private static final int MYSQL_VERSION = 80499;

  private final String source;
  private final boolean mariaDbComments;
  private boolean inVersionComment;
  private String delimiter = "";

  WhitespaceSkipper(String source, ServerVariant variant) {
    this.mariaDbComments = variant.has(ServerDifference.MARIADB_VERSION_COMMENTS);
    this.source = source;
  }

  /** A delimiter such as # is no comment. */
  void stopAt(String mark) {
    delimiter = mark;
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || (c > 127 && Character.isSpaceChar(c));
  }

  /** Byte-order, zero-width and direction marks. */
  static boolean isInvisible(char c) {
    return c > 127 && Character.getType(c) == Character.FORMAT;
  }

  /** The first position from this one on at which a token starts, or the end of the text. */
  int skip(int from) {
    int at = from;
    while (at < source.length()) {
      char c = source.charAt(at);
      if (isSpace(c) || isInvisible(c)) {
        at++;
      } else if (!delimiter.isEmpty() && source.startsWith(delimiter, at)) {
        break;
      } else if (c == '#' || (c == '-' && startsDashComment(at))) {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
      } else if (c == '/' && source.startsWith("/*", at)) {
        at = skipBlockComment(at);
      } else if (inVersionComment && source.startsWith("*/", at)) {
        inVersionComment = false;
        at += 2;
      } else {
        break;
      }
    }
    return at;
  }

  /** As {@link #skip}. No statement starts with a minus, so here "--" needs no space after it. */
  int skipBeforeStatement(int from) {
    int at = skip(from);
    while (source.startsWith("--", at)) {
      int end = source.indexOf('\n', at);
      at = end < 0 ? source.length() : skip(end);
    }
    return at;
  }

  private boolean startsDashComment(int at) {
    return source.startsWith("--", at)
        && (at + 2 == source.length()
            || source.charAt(at + 2) < ' '
            || isSpace(source.charAt(at + 2)));
  }

  /** The text in a version comment is SQL, unless it is meant for another server version. */
  private int skipBlockComment(int start) {
    int end = source.indexOf("*/", start + 2);
    if (end < 0) {
      throw SyntaxAdvice.syntax(
          new Span(source, start, start + 2), "This comment is never closed. End it with */.");
    }
    boolean mariaOnly = mariaDbComments && source.startsWith("M!", start + 2);
    if (!mariaOnly && source.charAt(start + 2) != '!') {
      return end + 2;
    }
    int code = start + (mariaOnly ? 4 : 3);
    int digits = 0;
    while (digits < 6 && Character.isDigit(source.charAt(code + digits))) {
      digits++;
    }
    if (digits >= 5) {
      int version = Integer.parseInt(source, code, code + digits, 10);
      boolean forMySql = !mariaOnly && version >= 50700 && version <= 99999;
      if (mariaDbComments ? forMySql || version > MARIADB_VERSION : version > MYSQL_VERSION) {
        return end + 2;
      }
      code += digits;
    }
    inVersionComment = true;
    return code;
  }
}

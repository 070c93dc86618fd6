package org.lectern.grader.runtime.database.mysql.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.syntax.Span;

/** Mends the text of a statement that starts or ends inside a version comment, as in a dump. */
public final class VersionComments {
  /** Quoted texts and ordinary comments, which hide the marks, and then the two marks. */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?s)'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`|(?:#|--\\s)[^\\n]*+|(/\\*M?!)|/\\*.*?\\*/|(\\*/(?!\\*))");

  private VersionComments() {}

  /** The text, with the marks that it needs to be parsed by itself. */
  public static String closed(Span span) {
    String text = span.text();
    String before = "";
    boolean open = false;
    for (Matcher part = PARTS.matcher(text); part.find(); ) {
      if (part.group(2) != null && !open) {
        before = "/*! ";
      }
      open = part.group(1) != null || (open && part.group(2) == null);
    }
    return before + text + (open ? " */" : "");
  }
}

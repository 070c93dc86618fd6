package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text for the compiler, with a map from each place in it to what the learner typed. */
public final class MappedSource {
  private final StringBuilder text = new StringBuilder();
  private final List<JavaToken> tokens = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();

  /** For each line here, the line that was typed, or 0. */
  private final List<Integer> lines = new ArrayList<>(List.of(0));

  /** Adds text of Lectern's own, which holds no line end. */
  public MappedSource add(String scaffold) {
    text.append(scaffold);
    return this;
  }

  public MappedSource add(List<JavaToken> typed) {
    typed.forEach(this::add);
    return this;
  }

  public MappedSource add(JavaToken token) {
    if (!goTo(token) && (token.spaced() || wouldFuse(token))) {
      text.append(' ');
    }
    tokens.add(token);
    offsets.add(text.length());
    text.append(token.text());
    for (int at = token.text().indexOf('\n'); at >= 0; at = token.text().indexOf('\n', at + 1)) {
      lines.add(lines.get(lines.size() - 1) + 1);
    }
    return this;
  }

  /** Starts a line for a token, unless this one is its line already. */
  boolean goTo(JavaToken token) {
    boolean elsewhere = lines.get(lines.size() - 1) != token.line();
    if (elsewhere) {
      text.append('\n');
      lines.add(token.line());
    }
    return elsewhere;
  }

  /** Two tokens with only a dropped mark between them must not become a comment or a text block. */
  private boolean wouldFuse(JavaToken token) {
    char last = text.charAt(text.length() - 1);
    return last == '/' || (last == '"' && token.kind() == JavaToken.Kind.STRING);
  }

  /** Starts a line that belongs to nothing typed. */
  public MappedSource newLine() {
    text.append('\n');
    lines.add(0);
    return this;
  }

  public String text() {
    return text.toString();
  }

  /** The typed token at an offset, or else the last one before it. */
  public @Nullable JavaToken tokenAt(long offset) {
    int found = Collections.binarySearch(offsets, (int) offset);
    return tokens.isEmpty() ? null : tokens.get(found >= 0 ? found : Math.max(0, -found - 2));
  }

  /** The typed line for a line of this listing, counted from 0; 0 if there is none. */
  public int typedLine(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : 0;
  }
}

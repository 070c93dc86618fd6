package org.lectern.grader.similar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A file as it was written, line by line, with the parts that match another answer marked. */
public record MarkedFile(String path, List<List<MarkedText>> lines) {
  /** A part of a line. */
  public record MarkedText(String text, boolean matches) {}

  static MarkedFile of(String path, String text, BitSet marked) {
    List<List<MarkedText>> lines = new ArrayList<>();
    int start = 0;
    for (String line : text.stripTrailing().split("\n", -1)) {
      int end = start + line.stripTrailing().length();
      marked.clear(start, start + line.length() - line.stripLeading().length());
      List<MarkedText> parts = new ArrayList<>();
      for (int at = start, next; at < end; at = next) {
        int change = marked.get(at) ? marked.nextClearBit(at) : marked.nextSetBit(at);
        next = change < 0 ? end : Math.min(change, end);
        parts.add(new MarkedText(text.substring(at, next), marked.get(at)));
      }
      lines.add(parts);
      start += line.length() + 1;
    }
    return new MarkedFile(path, lines);
  }

  /** Whether the line at an index has a part that matches. */
  public boolean matchesAt(int index) {
    return lines.get(index).stream().anyMatch(MarkedText::matches);
  }
}

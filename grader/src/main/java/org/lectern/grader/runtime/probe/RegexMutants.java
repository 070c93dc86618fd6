package org.lectern.grader.runtime.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes the small mistakes that a learner might make in a regular expression, one at a time. */
public final class RegexMutants {
  private static final Map<String, String> WIDER =
      Map.of("\\d", "\\w", "\\.", ".", "\\w", "[a-z]", "\\s", "\\S", "\\S", ".");
  private static final Pattern RANGE = Pattern.compile("([a-zA-Z0-9])-([a-zA-Z0-9])");

  /** A whole changed expression, and the change in words. */
  public record Changed(String regex, String change) {}

  private final String regex;
  private final boolean anchorsMatter;
  private final List<Changed> all = new ArrayList<>();

  private RegexMutants(String regex, boolean anchorsMatter) {
    this.regex = regex;
    this.anchorsMatter = anchorsMatter;
  }

  /** Anchors do not matter where the whole text must match anyway, as in Java's matches. */
  public static List<Changed> of(String regex, boolean anchorsMatter) {
    RegexMutants mutants = new RegexMutants(regex, anchorsMatter);
    mutants.visit(RegexParser.parse(regex));
    return mutants.all;
  }

  private void visit(RegexNode node) {
    if (node instanceof RegexNode.Sequence sequence) {
      sequence.parts().forEach(this::visit);
    } else if (node instanceof RegexNode.Choice choice) {
      choice.options().forEach(this::visit);
    } else if (node instanceof RegexNode.Excluded excluded) {
      visit(excluded.body());
    } else if (node instanceof RegexNode.Repeat repeat) {
      visit(repeat.body());
      for (String other : otherQuantifiers(repeat.min(), repeat.max())) {
        add(repeat.start(), regex.substring(repeat.start(), repeat.end()), other);
      }
    } else if (node instanceof RegexNode.Single single) {
      change(single.source(), single.start());
    } else if (node instanceof RegexNode.Mark mark
        && (mark.source().equals("\\b") || (anchorsMatter && mark.source().length() == 1))) {
      add(mark.start(), mark.source(), "");
    }
  }

  private static List<String> otherQuantifiers(int min, int max) {
    if (max == RegexNode.UNBOUNDED) {
      return min == 0
          ? List.of("+")
          : min == 1 ? List.of("*", "") : List.of("{" + (min + 1) + ",}");
    } else if (min == 0 && max == 1) {
      return List.of("", "*");
    }
    return List.of(
        "{" + (min == 0 ? 1 : min - 1) + "," + max + "}", "{" + min + "," + (max + 1) + "}");
  }

  private void change(String source, int start) {
    String wider = WIDER.get(source);
    if (wider != null) {
      add(start, source, wider);
    } else if (source.startsWith("[") && source.length() > 2) {
      for (MatchResult range : RANGE.matcher(source).results().toList()) {
        char last = (char) (range.group(2).charAt(0) - 1);
        add(start + range.start(), range.group(), range.group(1) + "-" + last);
      }
      if (!source.contains("_") && !source.contains("\\w")) {
        add(start, source, source.replaceFirst("^\\[\\^?-?", "$0_"));
      }
    }
  }

  private void add(int start, String old, String replacement) {
    all.add(
        new Changed(
            regex.substring(0, start) + replacement + regex.substring(start + old.length()),
            (replacement.isEmpty() ? "drop " + old : old + " to " + replacement)
                + " at character "
                + (start + 1)
                + " of the pattern"));
  }
}

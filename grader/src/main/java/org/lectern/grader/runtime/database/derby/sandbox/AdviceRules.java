package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.ResourceText;

/**
 * A file of advice. A line in brackets names the errors that the lines below it are for. Each of
 * those is {@code PATTERN => sentence}, and always fits if it has no pattern.
 *
 * <p>A pattern is a regular expression over the statement's tokens, in capitals, with one space
 * between them. Every text is {@code '} there, and every quoted name is {@code "}. A pattern may
 * use {@code <name>}, {@code <end>}, and {@code <group>} for a subquery in its parentheses. In the
 * sentence, {@code $1} is the pattern's first group.
 */
final class AdviceRules {
  static final AdviceRules HABITS = new AdviceRules("mysql-habits.txt");
  static final AdviceRules ERRORS = new AdviceRules("error-advice.txt");

  /** Patterns see this many tokens on each side of the error, so that a long statement is quick. */
  private static final int REACH = 150;

  private static final String GROUP =
      "\\( SELECT [^()]*+(?:\\([^()]*+(?:\\([^()]*+(?:\\([^()]*+\\)[^()]*+)*+\\)[^()]*+)*+\\)[^()]*+)*+\\)";

  private final Map<String, List<Rule>> rules = new HashMap<>();

  private record Rule(@Nullable Pattern pattern, String sentence) {}

  /** A sentence, and how many characters lie between its pattern and the error. */
  private record Fit(String sentence, int distance) {}

  private AdviceRules(String file) {
    List<Rule> section = new ArrayList<>();
    for (String line : ResourceText.read(AdviceRules.class, file).lines().toList()) {
      int arrow = line.indexOf("=> ");
      if (arrow >= 0) {
        section.add(new Rule(pattern(line.substring(0, arrow).strip()), line.substring(arrow + 3)));
      } else if (line.startsWith("[")) {
        section = new ArrayList<>();
        for (String error : line.substring(1, line.length() - 1).split(" ", -1)) {
          rules.put(error, section);
        }
      }
    }
  }

  /** The first advice whose pattern covers the token of the error. */
  Optional<String> at(FailedStatement failed, String... sections) {
    return fits(failed, sections).stream()
        .filter(fit -> fit.distance == 0)
        .findFirst()
        .map(Fit::sentence);
  }

  /** Derby looks ahead, so it may stop some way before or after the cause. */
  Optional<String> near(FailedStatement failed, String... sections) {
    return fits(failed, sections).stream()
        .min(Comparator.comparingInt(Fit::distance))
        .map(Fit::sentence);
  }

  private List<Fit> fits(FailedStatement failed, String... sections) {
    StringBuilder line = new StringBuilder();
    int error = -1;
    List<DerbyToken> tokens = failed.tokens();
    int last = Math.min(tokens.size(), failed.at() + REACH);
    for (int i = Math.max(0, failed.at() - REACH); i <= last; i++) {
      error = i == failed.at() ? line.length() : error;
      line.append(i == tokens.size() ? "<end>" : word(tokens.get(i))).append(' ');
    }
    List<Fit> fits = new ArrayList<>();
    for (String section : sections) {
      for (Rule rule : rules.getOrDefault(section, List.of())) {
        if (rule.pattern == null) {
          fits.add(new Fit(rule.sentence, 0));
          continue;
        }
        Matcher match = rule.pattern.matcher(line);
        for (int from = 0; from < line.length() && match.find(from); from = match.start() + 1) {
          int distance = Math.max(0, Math.max(match.start() - error, error - match.end() + 1));
          fits.add(new Fit(fill(rule.sentence, match), distance));
        }
      }
    }
    return fits;
  }

  private static String word(DerbyToken token) {
    return switch (token.kind()) {
      case TEXT -> "'";
      case QUOTED -> "\"";
      default -> token.text().startsWith("/*") ? "/*" : token.name();
    };
  }

  private static String fill(String sentence, MatchResult match) {
    String filled = sentence;
    for (int group = 1; group <= match.groupCount(); group++) {
      filled = filled.replace("$" + group, String.valueOf(match.group(group)));
    }
    return filled;
  }

  private static @Nullable Pattern pattern(String written) {
    String expanded = written.replace("<name>", "[\\w\"]+").replace("<group>", GROUP);
    return written.isEmpty() ? null : Pattern.compile("(?<![^ ])(?:" + expanded + ")(?= )");
  }
}

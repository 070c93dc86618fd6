package org.lectern.grader.course;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds copies of a course's solutions in other texts. It compares phrases, which are runs of six
 * tokens, so layout, letter case and a small edit do not disguise a copy.
 */
public final class SolutionCopies {
  private static final int PHRASE = 6;

  /** Fewer phrases than this are often shared by chance, so only the whole solution is a copy. */
  private static final int DISTINCTIVE = 20;

  private static final double ENOUGH = 0.85;
  private static final Pattern TOKEN = Pattern.compile("(?U)\\w+|[^\\w\\s`;]");
  private static final Pattern COMMENT = Pattern.compile("^\\s*(//|-- )");

  private final Map<String, List<Original>> originalsByPhrase = new HashMap<>();

  /** Every token of a solution. A phrase with any other, as most in a large dump, is no copy. */
  private final Set<String> vocabulary = new HashSet<>();

  /** A solution or one of its files, and how many of its phrases make a copy. */
  private record Original(String exercise, String file, int needed) {}

  /** {@code first} and {@code last} are the lines that it spans, counted from 0. */
  private record Phrase(String text, int first, int last) {}

  public SolutionCopies(Collection<ExerciseEntry> exercises) {
    for (ExerciseEntry entry : exercises) {
      // What the starter and the given files show is no secret.
      Set<String> shown = texts(phrases(entry.starter(), false, any -> true));
      ProjectFiles project = entry.exercise().files().project();
      shown.addAll(texts(phrases(project.given().joined(), false, any -> true)));
      add(entry.id(), "", entry.exercise().solution(), shown);
      project.solution().files().forEach((path, code) -> add(entry.id(), path, code, shown));
    }
  }

  /** One file of a project counts by itself only if it is distinctive. */
  private void add(String exercise, String file, String code, Set<String> shown) {
    Set<String> all = texts(phrases(code, false, this::learn));
    Set<String> own = new HashSet<>(all);
    own.removeAll(shown);
    boolean distinctive = own.size() >= DISTINCTIVE;
    if (distinctive || (!own.isEmpty() && file.isEmpty())) {
      Original original =
          new Original(
              exercise, file, distinctive ? (int) Math.ceil(own.size() * ENOUGH) : all.size());
      for (String phrase : distinctive ? own : all) {
        originalsByPhrase.computeIfAbsent(phrase, first -> new ArrayList<>()).add(original);
      }
    }
  }

  /** The ids of the exercises whose solution the text holds, each with its lines, from 0. */
  public Map<String, SortedSet<Integer>> in(String text) {
    // A copy may have comments of its own, or may itself be commented out.
    List<Phrase> phrases = new ArrayList<>(phrases(text, false, vocabulary::contains));
    phrases.addAll(phrases(text, true, vocabulary::contains));
    Map<Original, List<Phrase>> shared = new HashMap<>();
    for (Phrase phrase : phrases) {
      for (Original original : originalsByPhrase.getOrDefault(phrase.text(), List.of())) {
        shared.computeIfAbsent(original, first -> new ArrayList<>()).add(phrase);
      }
    }
    Map<String, SortedSet<Integer>> copies = new TreeMap<>();
    shared.forEach(
        (original, found) -> {
          if (texts(found).size() >= original.needed()) {
            copies
                .computeIfAbsent(original.exercise(), first -> new TreeSet<>())
                .addAll(lines(found));
          }
        });
    return copies;
  }

  private static SortedSet<Integer> lines(List<Phrase> phrases) {
    SortedSet<Integer> lines = new TreeSet<>();
    for (Phrase phrase : phrases) {
      for (int line = phrase.first(); line <= phrase.last(); line++) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static Set<String> texts(List<Phrase> phrases) {
    return new HashSet<>(phrases.stream().map(Phrase::text).toList());
  }

  private boolean learn(String token) {
    vocabulary.add(token);
    return true;
  }

  /** The phrases whose tokens are all wanted. */
  private static List<Phrase> phrases(String text, boolean withComments, Predicate<String> wanted) {
    List<Phrase> phrases = new ArrayList<>();
    Deque<String> tokens = new ArrayDeque<>();
    Deque<Integer> lineOfToken = new ArrayDeque<>();
    List<String> lines = text.toLowerCase(Locale.ROOT).lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      String code = COMMENT.matcher(lines.get(line)).replaceFirst("");
      boolean counts = withComments || code.equals(lines.get(line));
      for (var token = TOKEN.matcher(code); counts && token.find(); ) {
        tokens.add(token.group());
        lineOfToken.add(line);
        if (!wanted.test(tokens.getLast())) {
          tokens.clear();
          lineOfToken.clear();
        } else if (tokens.size() == PHRASE) {
          phrases.add(new Phrase(String.join(" ", tokens), lineOfToken.remove(), line));
          tokens.remove();
        }
      }
    }
    return phrases;
  }
}

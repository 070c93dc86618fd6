package org.lectern.grader.course;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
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

  private final Map<String, List<String>> exercisesByPhrase = new HashMap<>();
  private final Map<String, Integer> needed = new HashMap<>();

  /** {@code first} and {@code last} are the lines that it spans, counted from 0. */
  private record Phrase(String text, int first, int last) {}

  public SolutionCopies(Collection<ExerciseEntry> exercises) {
    for (ExerciseEntry entry : exercises) {
      Set<String> all = texts(phrases(entry.exercise().solution(), false));
      // What the starter shows is no secret.
      Set<String> own = new HashSet<>(all);
      own.removeAll(texts(phrases(entry.starter(), false)));
      if (!own.isEmpty()) {
        boolean distinctive = own.size() >= DISTINCTIVE;
        needed.put(entry.id(), distinctive ? (int) Math.ceil(own.size() * ENOUGH) : all.size());
        for (String phrase : distinctive ? own : all) {
          exercisesByPhrase.computeIfAbsent(phrase, first -> new ArrayList<>()).add(entry.id());
        }
      }
    }
  }

  /** The ids of the exercises whose solution the text holds, each with its lines, from 0. */
  public Map<String, SortedSet<Integer>> in(String text) {
    // A copy may have comments of its own, or may itself be commented out.
    List<Phrase> phrases = new ArrayList<>(phrases(text, false));
    phrases.addAll(phrases(text, true));
    Map<String, List<Phrase>> shared = new HashMap<>();
    for (Phrase phrase : phrases) {
      for (String id : exercisesByPhrase.getOrDefault(phrase.text(), List.of())) {
        shared.computeIfAbsent(id, first -> new ArrayList<>()).add(phrase);
      }
    }
    Map<String, SortedSet<Integer>> copies = new TreeMap<>();
    shared.forEach(
        (id, found) -> {
          if (texts(found).size() >= needed.getOrDefault(id, 0)) {
            copies.put(id, lines(found));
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

  private static List<Phrase> phrases(String text, boolean withComments) {
    List<String> tokens = new ArrayList<>();
    List<Integer> lineOfToken = new ArrayList<>();
    List<String> lines = text.toLowerCase(Locale.ROOT).lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      String code = COMMENT.matcher(lines.get(line)).replaceFirst("");
      if (withComments || code.equals(lines.get(line))) {
        for (var token = TOKEN.matcher(code); token.find(); ) {
          tokens.add(token.group());
          lineOfToken.add(line);
        }
      }
    }
    List<Phrase> phrases = new ArrayList<>();
    for (int end = PHRASE; end <= tokens.size(); end++) {
      String phrase = String.join(" ", tokens.subList(end - PHRASE, end));
      phrases.add(new Phrase(phrase, lineOfToken.get(end - PHRASE), lineOfToken.get(end - 1)));
    }
    return phrases;
  }
}

package org.lectern.grader.similar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lectern.grader.text.AnswerFiles;

/** An answer's tokens, and those of its phrases that do not come from the starter. */
final class PhrasedAnswer {
  private final AnswerFiles files;
  private final List<CodeToken> tokens = new ArrayList<>();
  private final Map<String, Integer> tokensUpTo = new HashMap<>();
  private final List<Phrase> phrases = new ArrayList<>();

  PhrasedAnswer(AnswerFiles files, SourceLanguage language, Set<Long> starter) {
    this.files = files;
    files
        .files()
        .forEach(
            (path, text) -> {
              for (List<CodeToken> stretch : language.stretches(text)) {
                phrases.addAll(Phrase.in(stretch, tokens.size()));
                tokens.addAll(stretch);
              }
              tokensUpTo.put(path, tokens.size());
            });
    BitSet given =
        covered(phrase -> phrase.length() == Phrase.LONGEST && starter.contains(phrase.hash()));
    phrases.removeIf(
        phrase ->
            starter.contains(phrase.hash())
                || !given.get(phrase.first(), phrase.first() + phrase.length()).isEmpty());
  }

  /** Each phrase once. */
  Set<Long> hashes() {
    return phrases.stream().map(Phrase::hash).collect(Collectors.toSet());
  }

  /** The files, with the chosen phrases marked. */
  List<MarkedFile> marking(Predicate<Phrase> chosen) {
    BitSet marked = covered(chosen);
    List<MarkedFile> result = new ArrayList<>();
    int from = 0;
    for (Map.Entry<String, String> file : files.files().entrySet()) {
      int to = tokensUpTo.getOrDefault(file.getKey(), from);
      BitSet letters = new BitSet();
      for (int i = marked.nextSetBit(from); i >= 0 && i < to; i = marked.nextSetBit(i + 1)) {
        boolean goesOn = i + 1 < to && marked.get(i + 1);
        letters.set(
            tokens.get(i).start(), goesOn ? tokens.get(i + 1).start() : tokens.get(i).end());
      }
      result.add(MarkedFile.of(file.getKey(), file.getValue(), letters));
      from = to;
    }
    return result;
  }

  private BitSet covered(Predicate<Phrase> chosen) {
    BitSet covered = new BitSet();
    phrases.stream()
        .filter(chosen)
        .forEach(phrase -> covered.set(phrase.first(), phrase.first() + phrase.length()));
    return covered;
  }
}

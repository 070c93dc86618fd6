package org.lectern.grader.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.similar.MarkedFile;
import org.lectern.grader.similar.Similarities;
import org.lectern.grader.similar.SourceLanguage;
import org.lectern.grader.submission.TaskAnswers;
import org.lectern.grader.text.AnswerFiles;

/** Two learners' answers to one task. */
record SimilarPair(String a, String b, String task, Similarities.Pair pair, Similarities among) {
  /** The task's most alike pairs. {@code handedOut} may have files of any language. */
  static List<SimilarPair> in(TaskAnswers task, Map<String, String> handedOut, int most) {
    Map<String, String> starter = new TreeMap<>(handedOut);
    starter.keySet().removeIf(path -> SourceLanguage.ofFile(path).orElseThrow() != task.language());
    starter.putAll(task.starter().files());
    List<String> names = List.copyOf(task.byLearner().keySet());
    Similarities among =
        new Similarities(
            task.language(),
            new AnswerFiles(starter),
            task.byLearner().values().stream().map(AnswerFiles::new).toList());
    return among.ranked(most).stream()
        .map(
            pair ->
                new SimilarPair(names.get(pair.a()), names.get(pair.b()), task.task(), pair, among))
        .toList();
  }

  double score() {
    return pair.score();
  }

  List<MarkedFile> filesOfA() {
    return among.marked(pair.a(), pair.b());
  }

  List<MarkedFile> filesOfB() {
    return among.marked(pair.b(), pair.a());
  }
}

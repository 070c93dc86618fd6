package org.lectern.grader.kind.javascript;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.probe.CodeTexts;
import org.lectern.grader.runtime.probe.TextProbes;

/** The texts that {@code compare} tries in place of each text of its example. */
record ArgumentTexts(CodeTexts solution, CodeTexts answer) {
  private static final Gson GSON = new Gson();

  /** For the solution, the answer and the example each, shared among the example's texts. */
  private static final int MAX_TEXTS = 150;

  /** What tests/compare.js asks for. */
  private record Request(List<String> examples, @Nullable String characters) {}

  /** Returns a list for each example, in JSON. */
  String reply(String json) {
    Request request = GSON.fromJson(json, Request.class);
    IntPredicate allowed = allowed(request);
    int limit = MAX_TEXTS / Math.max(1, request.examples().size());
    List<String> ofSolution = solution.probes(allowed, limit);
    List<String> ofAnswer = answer.without(solution).probes(allowed, limit);
    List<List<String>> lists = new ArrayList<>();
    for (String example : request.examples()) {
      List<String> near =
          TextProbes.aroundExample(example).stream()
              .filter(text -> text.codePoints().allMatch(allowed))
              .limit(limit)
              .toList();
      lists.add(TextProbes.inTurn(List.of(ofSolution, ofAnswer, near), Integer.MAX_VALUE));
    }
    return GSON.toJson(lists);
  }

  /** The answer has no say in this, since only the exercise knows what the task allows. */
  private IntPredicate allowed(Request request) {
    String characters = request.characters();
    if (characters != null) {
      return c -> characters.indexOf(c) >= 0;
    }
    String examples = String.join("", request.examples());
    return new CodeTexts(List.of(), List.of(examples))
        .and(solution)
        .usualCharacters()
        .or(c -> examples.indexOf(c) >= 0);
  }
}

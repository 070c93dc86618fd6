package org.lectern.web.api;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.course.Course;
import org.lectern.web.gate.ExerciseGate;
import org.lectern.web.grading.Grading;
import org.lectern.web.http.Rejection;
import org.lectern.web.result.AnswerJson;
import org.lectern.web.result.Feedbacks;
import org.lectern.web.result.Submissions;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Answers;
import org.lectern.web.store.Item;

/** Answers go the way that the pages' do, so the same limits and assignment rules hold. */
record AnswerCalls(
    Course course, ExerciseGate gate, Answers answers, Grading grading, Feedbacks feedbacks) {
  CompletableFuture<Reply> submit(Call call) throws IOException {
    JsonObject body = call.body();
    String exercise = Call.text(body, "exercise");
    String code = Call.text(body, "answer").replace("\r\n", "\n");
    gate.open(Optional.of(call.caller().id()), exercise);
    Rejection.checkSize(code);
    Long assignment =
        body.has("assignment") ? Submissions.assignment(body.get("assignment").toString()) : null;
    return grading
        .submit(call.caller().id(), Item.exercise(exercise), code, assignment)
        .thenApply(receipt -> reply(receipt.answer()));
  }

  CompletableFuture<Reply> read(Call call) {
    return CompletableFuture.completedFuture(
        reply(
            answers
                .find(call.id())
                .filter(answer -> answer.learner() == call.caller().id())
                .orElseThrow(() -> Rejection.notFound("You have no such answer."))));
  }

  private Reply reply(Answer answer) {
    return new Reply(answer.verdict() == null ? 202 : 200, AnswerJson.of(answer, feedbacks));
  }
}

package org.lectern.web.api;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.course.Course;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.learn.result.AnswerJson;
import org.lectern.web.learn.result.PostedAnswer;
import org.lectern.web.learn.result.Submissions;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/** Submits and reads answers as the pages do, so the same limits and assignment rules hold. */
record AnswerCalls(
    Course course,
    ExerciseGate gate,
    Answers answers,
    GradingService grading,
    VerdictViews verdicts) {
  CompletableFuture<ApiReply> submit(ApiCall call) throws IOException {
    JsonObject body = call.body();
    String exercise = ApiCall.text(body, "exercise");
    AnswerFiles code = answerIn(body);
    gate.open(Optional.of(call.caller().id()), exercise);
    HttpException.checkSize(code);
    Long assignment =
        body.has("assignment") ? Submissions.assignment(body.get("assignment").toString()) : null;
    return grading
        .submit(call.caller().id(), Item.exercise(course, exercise), code, assignment)
        .thenApply(receipt -> reply(receipt.answer()));
  }

  private static AnswerFiles answerIn(JsonObject body) {
    if (!body.has("files")) {
      return AnswerFiles.of(ApiCall.text(body, "answer").replace("\r\n", "\n"));
    } else if (body.has("answer")) {
      throw HttpException.malformed("The body has both \"answer\" and \"files\". Send one.");
    }
    return PostedAnswer.of(body.get("files"));
  }

  CompletableFuture<ApiReply> read(ApiCall call) {
    return CompletableFuture.completedFuture(
        reply(
            answers
                .find(call.id())
                .filter(answer -> answer.learner() == call.caller().id())
                .orElseThrow(() -> HttpException.notFound("You have no such answer."))));
  }

  private ApiReply reply(Answer answer) {
    return new ApiReply(answer.verdict() == null ? 202 : 200, AnswerJson.of(answer, verdicts));
  }
}

package org.lectern.web.api;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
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
    if (body.has("question")) {
      return submitEssay(call.caller().id(), body);
    }
    String exercise = ApiCall.text(body, "exercise");
    AnswerFiles code = answerIn(body);
    gate.openToAnswer(Optional.of(call.caller().id()), exercise);
    HttpException.checkSize(code);
    return grading
        .submit(call.caller().id(), Item.exercise(course, exercise), code, assignment(body))
        .thenApply(receipt -> reply(receipt.answer()));
  }

  private CompletableFuture<ApiReply> submitEssay(long learner, JsonObject body) {
    String id = ApiCall.text(body, "question");
    Question question =
        course.question(id).orElseThrow(() -> HttpException.unknown("question", id));
    if (body.has("exercise") || !(question.form() instanceof Question.Essay)) {
      throw HttpException.malformed(
          "Send either an exercise or an essay. Other questions are answered on their page.");
    }
    if (gate.mask(Optional.of(learner)).hides(question.asked())) {
      throw new HttpException(409, "Hidden", "This question is hidden for now.");
    }
    AnswerFiles essay =
        AnswerFiles.of(Answer.bodyOf(List.of(ApiCall.text(body, "answer").replace("\r\n", "\n"))));
    HttpException.checkSize(essay);
    return grading
        .submit(learner, Item.question(course, id), essay, assignment(body))
        .thenApply(receipt -> reply(receipt.answer()));
  }

  private static @Nullable Long assignment(JsonObject body) {
    return body.has("assignment")
        ? Submissions.assignment(body.get("assignment").toString())
        : null;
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
    return new ApiReply(verdicts.waits(answer) ? 202 : 200, AnswerJson.of(answer, verdicts));
  }
}

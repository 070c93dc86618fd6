package org.lectern.web.api;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.work.Answer;

/** An exercise as the caller has it, since their variant decides what a right answer is. */
record TaskCalls(ExerciseGate gate) {
  CompletableFuture<ApiReply> read(ApiCall call) {
    String id = call.request().getParameter("id");
    if (id == null) {
      throw HttpException.malformed("The address needs \"id\", as in ?id=joins/medals.");
    }
    Optional<Long> caller = Optional.of(call.caller().id());
    ExerciseEntry entry = gate.open(caller, id);
    SolutionMask mask = gate.mask(caller);
    JsonObject json = new JsonObject();
    json.addProperty("exercise", id);
    json.addProperty("title", entry.title());
    json.addProperty("task", mask.code(entry.task()));
    json.addProperty("starter", mask.code(entry.starter()));
    json.add("variant", Answer.JSON.toJsonTree(entry.variants().shown(entry.variant()).values()));
    return ApiReply.ok(json);
  }
}

package org.lectern.web.api;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.lectern.web.access.ErrorPageFilter;
import org.lectern.web.http.HttpException;

/** A status and its JSON. */
record ApiReply(int status, JsonElement body) {
  static CompletableFuture<ApiReply> ok(JsonElement body) {
    return CompletableFuture.completedFuture(new ApiReply(200, body));
  }

  /** An error, with the status and message that a page would have. */
  static ApiReply refusing(Throwable thrown) {
    HttpException error =
        ErrorPageFilter.describe(
            thrown instanceof CompletionException && thrown.getCause() != null
                ? thrown.getCause()
                : thrown);
    JsonObject body = new JsonObject();
    body.addProperty("error", error.getMessage());
    return new ApiReply(error.status(), body);
  }
}

package org.lectern.web.api;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.RejectionFilter;

/** A status and its JSON. */
record Reply(int status, JsonElement body) {
  static CompletableFuture<Reply> ok(JsonElement body) {
    return CompletableFuture.completedFuture(new Reply(200, body));
  }

  /** With the status and the words that a page would have. */
  static Reply refusing(Throwable thrown) {
    Rejection rejection =
        RejectionFilter.rejection(
            thrown instanceof CompletionException && thrown.getCause() != null
                ? thrown.getCause()
                : thrown);
    JsonObject body = new JsonObject();
    body.addProperty("error", rejection.getMessage());
    return new Reply(rejection.status(), body);
  }
}

package org.lectern.web.api;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** One method on one path, written as {@code openapi.json} writes it. */
record Operation(String method, String path, Handler handler) {
  interface Handler {
    CompletableFuture<Reply> handle(Call call) throws IOException;
  }

  Pattern pattern() {
    return Pattern.compile(path.replace("{id}", "([0-9]{1,18})"));
  }
}

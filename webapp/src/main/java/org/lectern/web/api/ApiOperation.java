package org.lectern.web.api;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** One method on one path, written as {@code openapi.json} writes it. */
record ApiOperation(String method, String path, Handler handler) {
  interface Handler {
    CompletableFuture<ApiReply> handle(ApiCall call) throws IOException;
  }

  Pattern pattern() {
    return Pattern.compile(path.replace("{id}", "([0-9]{1,18})"));
  }
}

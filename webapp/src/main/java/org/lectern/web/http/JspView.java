package org.lectern.web.http;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/**
 * A reply made by a JSP.
 *
 * @param name its path under {@code WEB-INF/views}, without the extension
 * @param model what the JSP reads as {@code model}
 */
public record JspView(int status, String name, Object model) implements HttpReply {
  /** The request attribute that tells {@code /error} why a view could not be made. */
  public static final String FAILURE = "viewFailure";

  public JspView(String name, Object model) {
    this(200, name, model);
  }

  @Override
  public void render(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher(prepare(request, response)).forward(request, response);
  }

  /** Renders the view later and frees the thread, so that a long queue blocks no page. */
  public static void renderWhenReady(
      CompletableFuture<JspView> view, HttpServletRequest request, HttpServletResponse response) {
    AsyncContext async = request.startAsync();
    async.setTimeout(0);
    view.thenApply(ready -> ready.prepare(request, response))
        .exceptionally(
            thrown -> {
              request.setAttribute(FAILURE, Objects.requireNonNullElse(thrown.getCause(), thrown));
              return "/error";
            })
        .thenAccept(async::dispatch);
  }

  private String prepare(HttpServletRequest request, HttpServletResponse response) {
    response.setStatus(status);
    request.setAttribute("model", model);
    return "/WEB-INF/views/" + name + ".jsp";
  }
}

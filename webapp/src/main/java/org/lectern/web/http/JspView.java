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
public record JspView(int status, String name, Object model) {
  public JspView(String name, Object model) {
    this(200, name, model);
  }

  public void render(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher(prepare(request, response)).forward(request, response);
  }

  /** Frees the request's thread until the view is ready, so that a long queue stalls no page. */
  public static void renderWhenReady(
      CompletableFuture<JspView> view, HttpServletRequest request, HttpServletResponse response) {
    AsyncContext async = request.startAsync();
    async.setTimeout(0);
    view.exceptionally(
            thrown ->
                ErrorPageFilter.rejection(Objects.requireNonNullElse(thrown.getCause(), thrown))
                    .view(false))
        .thenAccept(ready -> async.dispatch(ready.prepare(request, response)));
  }

  private String prepare(HttpServletRequest request, HttpServletResponse response) {
    response.setStatus(status);
    request.setAttribute("model", model);
    return "/WEB-INF/views/" + name + ".jsp";
  }
}

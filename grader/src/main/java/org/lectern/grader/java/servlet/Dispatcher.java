package org.lectern.grader.java.servlet;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.lectern.grader.http.Targets;

/** Hands the request under way to another servlet, a view or a file. */
final class Dispatcher implements RequestDispatcher {
  private final Container container;
  private final String target;

  Dispatcher(Container container, String from, String path) {
    this.container = container;
    this.target = Targets.resolve(from, path).orElse(path);
  }

  @Override
  public void forward(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    Response out = own(Response.class, response);
    out.refuseIfCommitted("forward()");
    out.resetBuffer();
    dispatch(request, out, true);
    out.end();
  }

  @Override
  public void include(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    dispatch(request, own(Response.class, response), false);
  }

  private void dispatch(ServletRequest request, Response response, boolean forward)
      throws ServletException, IOException {
    Request in = own(Request.class, request);
    Address to = container.addressOf(target);
    in.lend(to, forward, () -> container.serve(to, in, response));
  }

  private static <T> T own(Class<T> type, Object given) {
    if (!type.isInstance(given)) {
      throw Lack.of("dispatching with any request and response but the servlet's own");
    }
    return type.cast(given);
  }

  @Override
  public String toString() {
    return "RequestDispatcher " + target;
  }
}

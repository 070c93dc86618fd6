package org.lectern.grader.runtime.container;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.lectern.grader.runtime.http.RequestTargets;

/** Hands the request under way to another servlet, a view or a file. */
final class SiteDispatcher implements RequestDispatcher {
  private final ServletContainer container;
  private final String target;

  SiteDispatcher(ServletContainer container, String from, String path) {
    this.container = container;
    this.target = RequestTargets.resolve(from, path).orElse(path);
  }

  @Override
  public void forward(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    SiteResponse out = own(SiteResponse.class, response);
    out.refuseIfCommitted("forward()");
    out.resetBuffer();
    dispatch(request, out, true);
    out.close();
  }

  @Override
  public void include(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    SiteResponse out = own(SiteResponse.class, response);
    out.whileIncluding(() -> dispatch(request, out, false));
  }

  private void dispatch(ServletRequest request, SiteResponse response, boolean forward)
      throws ServletException, IOException {
    SiteRequest in = own(SiteRequest.class, request);
    ServletTarget to = container.addressOf(target);
    in.dispatchTo(to, forward, () -> container.serve(to, in, response));
  }

  private static <T> T own(Class<T> type, Object given) {
    if (!type.isInstance(given)) {
      throw UnsupportedServletApi.of(
          "dispatching with any request and response but the servlet's own");
    }
    return type.cast(given);
  }

  @Override
  public String toString() {
    return "RequestDispatcher " + target;
  }
}

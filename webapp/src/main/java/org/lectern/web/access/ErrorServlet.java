package org.lectern.web.access;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.SecurityHeaders;

/**
 * {@code /error}: shows the errors that no filter can catch. The container finds some, such as a
 * GET where only POST is served; others come from a view that was rendered later.
 */
public final class ErrorServlet extends HttpServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getAttribute(JspView.FAILURE) instanceof Throwable thrown) {
      ErrorPageFilter.describe(thrown).view(false).render(request, response);
      return;
    }
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? code
            : 404;
    HttpException error =
        status == 500
            ? ErrorPageFilter.ownFault()
            : new HttpException(
                status,
                status == 404 ? "Not found" : "Not possible here",
                "There is no page for this request.");
    SecurityHeaders.set(response);
    error.view(true).render(request, response);
  }
}

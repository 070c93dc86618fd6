package org.lectern.web.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The page for errors that the container finds, such as a GET where only POST is served. */
public final class ErrorServlet extends HttpServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? code
            : 404;
    HttpException rejection =
        status == 500
            ? HttpException.ownFault()
            : new HttpException(
                status,
                status == 404 ? "Not found" : "Not possible here",
                "There is no page for this request.");
    SecurityHeaders.set(response);
    rejection.view(true).render(request, response);
  }
}

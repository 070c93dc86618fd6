package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpReply;

/** {@code POST /log-out}: ends this browser's session, and leaves it a new guest. */
final class LogOutServlet extends HttpServlet {
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Visitor visitor = Visitor.of(request);
    // A guest's cookie is the only key to their progress.
    if (visitor.account().isPresent()) {
      visitor.logOut(request, response);
    }
    HttpReply.redirect("/").render(request, response);
  }
}

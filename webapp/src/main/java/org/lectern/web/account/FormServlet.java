package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;

/** A page with forms, which is shown again, with the message at its field, after a mistake. */
abstract class FormServlet extends HttpServlet {
  abstract View page(HttpServletRequest request);

  abstract void act(Form form, HttpServletRequest request, HttpServletResponse response)
      throws Mistake, IOException, ServletException;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    page(request).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    try {
      act(Form.of(request), request, response);
    } catch (Mistake mistake) {
      mistake.shownOn(page(request), request).render(request, response);
    }
  }

  static Rejection unknownAction(String action) {
    return Rejection.malformed("This page has no action \"" + action + "\".");
  }
}

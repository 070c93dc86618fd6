package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;

/** A page with forms. After a {@link FormException} it is shown again, with the error. */
abstract class FormServlet extends HttpServlet {
  abstract JspView page(HttpServletRequest request);

  abstract HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    page(request).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    try {
      act(PostedForm.of(request), request, response).render(request, response);
    } catch (FormException invalid) {
      invalid.shownOn(page(request), request).render(request, response);
    }
  }

  static HttpException unknownAction(String action) {
    return HttpException.malformed("This page has no action \"" + action + "\".");
  }
}

package org.lectern.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Gives every request the same rejection. */
public final class RejectingServlet extends HttpServlet {
  private final HttpException rejection;

  public RejectingServlet(HttpException rejection) {
    this.rejection = rejection;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) {
    throw rejection;
  }
}

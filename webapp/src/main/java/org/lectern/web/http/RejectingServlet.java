package org.lectern.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Answers every request with the same error. */
public final class RejectingServlet extends HttpServlet {
  private final HttpException error;

  public RejectingServlet(HttpException error) {
    this.error = error;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) {
    throw error;
  }
}

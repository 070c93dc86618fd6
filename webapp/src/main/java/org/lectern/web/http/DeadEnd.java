package org.lectern.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Gives every request the same rejection. */
public final class DeadEnd extends HttpServlet {
  private final Rejection rejection;

  public DeadEnd(Rejection rejection) {
    this.rejection = rejection;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) {
    throw rejection;
  }
}

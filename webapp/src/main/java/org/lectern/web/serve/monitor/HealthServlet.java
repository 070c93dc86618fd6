package org.lectern.web.serve.monitor;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** {@code GET /health}: the process answers. {@code GET /ready}: it should be sent requests. */
public final class HealthServlet extends HttpServlet {
  private final BooleanSupplier ready;

  public HealthServlet(BooleanSupplier ready) {
    this.ready = ready;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    HealthReply reply = HealthReply.of(request.getServletPath(), ready);
    response.setStatus(reply.status());
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().write(reply.text());
  }
}

package org.lectern.web.teach.route;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Role;

/** {@code /classes/*}. Gives a 404 to anyone whom the route does not allow. */
public final class ClassServlet extends HttpServlet {
  private final List<ClassRoute> routes;
  private final ClassStore teaching;
  private final Clock clock;

  public ClassServlet(List<ClassRoute> routes, Store store) {
    this.routes = routes;
    teaching = store.teaching();
    clock = store.clock();
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    SuccessNotice.named(request.getParameter("done"))
        .ifPresent(done -> request.setAttribute("done", done));
    reply("GET", request).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    reply("POST", request).render(request, response);
  }

  private HttpReply reply(String method, HttpServletRequest request) {
    Account account = Visitor.of(request).require(Role.LEARNER);
    String path = Objects.requireNonNullElse(request.getPathInfo(), "").replaceFirst("/$", "");
    for (ClassRoute route : routes) {
      Optional<List<Long>> ids = route.match(path);
      if (ids.isPresent() && route.method().equals(method)) {
        Classes.Membership membership =
            route.seats().isEmpty() ? null : admit(route, ids.get().get(0), account, request);
        return route
            .page()
            .handle(
                new ClassRequest(
                    request, teaching, clock.instant(), account, membership, ids.get()));
      }
    }
    throw HttpException.notFound("There is no page at this address.");
  }

  private Classes.Membership admit(
      ClassRoute route, long classId, Account account, HttpServletRequest request) {
    Classes.Membership membership =
        teaching
            .classes()
            .find(classId, account.id())
            .filter(found -> route.seats().contains(found.seat()))
            .filter(
                found ->
                    found.seat() != Member.Seat.INSTRUCTOR
                        || teaching.classes().mayTeach(classId, account))
            .orElseThrow(() -> HttpException.notFound("None of your classes has such a page."));
    request.setAttribute("room", membership.room());
    request.setAttribute("teaches", membership.seat() == Member.Seat.INSTRUCTOR);
    request.setAttribute("staff", membership.seat().staff());
    request.setAttribute("hasLms", membership.seat().staff() && teaching.classes().hasLms(classId));
    return membership;
  }
}

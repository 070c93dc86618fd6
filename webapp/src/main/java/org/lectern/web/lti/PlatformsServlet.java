package org.lectern.web.lti;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.Store;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Role;
import org.lectern.web.teach.route.ClassForm;

/** {@code /platforms}: where an owner registers an LMS, by a form or by a link for the LMS. */
public final class PlatformsServlet extends HttpServlet {
  private final LtiStore lti;
  private final DynamicRegistration registration;

  /**
   * The page.
   *
   * @param editing the id of the platform in the form, or 0 for a new one
   * @param link a registration link that has just been made, or empty
   */
  public record PlatformsView(
      List<Platform> platforms, String site, long editing, ClassForm typed, String link) {}

  PlatformsServlet(Store store) {
    lti = store.lti();
    registration = new DynamicRegistration(lti, store.accounts());
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Visitor.of(request).require(Role.OWNER);
    Optional<Platform> chosen = chosen(new LtiRequest(request, response));
    page(
            request,
            chosen.map(Platform::id).orElse(0L),
            chosen.map(PlatformForm::showing).orElseGet(ClassForm::blank),
            "")
        .render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    act(new LtiRequest(request, response)).render(request, response);
  }

  private HttpReply act(LtiRequest request) {
    Account owner = Visitor.of(request.http()).require(Role.OWNER);
    ClassForm typed = ClassForm.from(PostedForm.of(request.http()));
    long id = chosen(request).map(Platform::id).orElse(0L);
    switch (request.field("action")) {
      case "invite" -> {
        List<String> origins = PlatformForm.origins(typed, "invited");
        String link =
            typed.valid() ? request.url("register/" + registration.invite(origins, owner)) : "";
        return page(request.http(), 0, typed, link);
      }
      case "save" -> {
        Platform platform = PlatformForm.read(id, typed, lti.platforms().all());
        if (!typed.valid()) {
          return page(request.http(), id, typed, "");
        }
        lti.platforms().save(platform);
      }
      case "delete" -> lti.platforms().delete(id);
      default -> throw HttpException.malformed("This page has no such action.");
    }
    return HttpReply.redirect("/platforms");
  }

  private Optional<Platform> chosen(LtiRequest request) {
    return Optional.of(request.field("platform"))
        .filter(id -> !id.isEmpty())
        .map(
            id ->
                lti.platforms().all().stream()
                    .filter(platform -> id.equals("" + platform.id()))
                    .findFirst()
                    .orElseThrow(() -> HttpException.notFound("There is no such platform.")));
  }

  private JspView page(HttpServletRequest request, long editing, ClassForm typed, String link) {
    return new JspView(
        typed.valid() ? 200 : 422,
        "lti/platforms",
        new PlatformsView(lti.platforms().all(), RemoteClient.site(request), editing, typed, link));
  }
}

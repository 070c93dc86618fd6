package org.lectern.web.teach.people;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.Identity;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Members;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.EditedForm;
import org.lectern.web.teach.route.SuccessNotice;

/** Changes a class's name, time zone and staff, or deletes the class. */
public record ClassSettings(Accounts accounts) {

  /** The page. */
  public record SettingsView(
      List<Member> instructors,
      List<Member> assistants,
      List<String> sections,
      List<String> zones,
      ClassForm typed) {}

  public HttpReply show(ClassRequest request) {
    return new JspView("teach/people/settings", model(request, ClassForm.blank()));
  }

  public HttpReply save(ClassRequest request) {
    ClassForm typed = EditedForm.merged(request.form().firstValues(), stored(request));
    String name = typed.name("name");
    ZoneId zone = TimeZones.read(typed);
    if (!typed.valid()) {
      return new JspView(422, "teach/people/settings", model(request, typed));
    }
    request.teaching().classes().update(request.room().id(), name, zone);
    return saved(request);
  }

  public HttpReply addInstructor(ClassRequest request) {
    ClassForm typed = ClassForm.from(request.form());
    Optional<Account> colleague =
        Identity.email(typed.text("email")).flatMap(accounts::byEmail).filter(Account::instructor);
    if (colleague.isEmpty()) {
      typed.refuse(
          "email", "No instructor has this address. They must be invited to the site first.");
      return new JspView(422, "teach/people/settings", model(request, typed));
    }
    request.teaching().members().addInstructor(request.room().id(), colleague.get().id());
    return saved(request);
  }

  public HttpReply removeInstructor(ClassRequest request) {
    long leaving = request.ids().get(1);
    if (!request.teaching().members().remove(request.room().id(), leaving)) {
      throw new HttpException(409, "Not removed", "A class cannot lose its last instructor.");
    }
    return leaving == request.account().id()
        ? SuccessNotice.SAVED.showAt("/classes")
        : saved(request);
  }

  /** Adding an assistant again changes their section. */
  public HttpReply addAssistant(ClassRequest request) {
    ClassForm typed = ClassForm.from(request.form());
    String section = typed.line("section");
    Optional<Account> assistant =
        Identity.email(typed.text("assistant")).flatMap(accounts::byEmail);
    if (assistant.isEmpty()) {
      typed.refuse("assistant", "No account has this address. They must sign up first.");
    } else if (typed.valid()
        && !request
            .teaching()
            .members()
            .addAssistant(request.room().id(), assistant.get().id(), section)) {
      typed.refuse("assistant", "This is an instructor of the class. Remove them above first.");
    }
    return typed.valid()
        ? saved(request)
        : new JspView(422, "teach/people/settings", model(request, typed));
  }

  public HttpReply removeAssistant(ClassRequest request) {
    Members members = request.teaching().members();
    members
        .find(request.room().id(), request.ids().get(1))
        .filter(member -> member.seat() == Member.Seat.ASSISTANT)
        .ifPresent(member -> members.remove(request.room().id(), member.id()));
    return saved(request);
  }

  public HttpReply delete(ClassRequest request) {
    ClassForm typed = ClassForm.from(request.form());
    if (!Identity.tidy(typed.text("confirm")).equals(request.room().name())) {
      typed.refuse("confirm", "This is not the class's name, so nothing was deleted.");
      return new JspView(422, "teach/people/settings", model(request, typed));
    }
    request.teaching().classes().delete(request.room().id());
    return SuccessNotice.DELETED.showAt("/classes");
  }

  private static HttpReply saved(ClassRequest request) {
    return SuccessNotice.SAVED.showAt(request.room().path() + "/settings");
  }

  private static ClassForm stored(ClassRequest request) {
    return ClassForm.blank()
        .with("name", request.room().name())
        .with("zone", request.room().zone().getId());
  }

  private static SettingsView model(ClassRequest request, ClassForm typed) {
    EditedForm.showing(stored(request)).values().forEach(typed.values()::putIfAbsent);
    return new SettingsView(
        request.teaching().members().of(request.room().id(), Member.Seat.INSTRUCTOR),
        request.teaching().members().of(request.room().id(), Member.Seat.ASSISTANT),
        LearnerDetails.sections(request),
        TimeZones.ALL,
        typed);
  }
}

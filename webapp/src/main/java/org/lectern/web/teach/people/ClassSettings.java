package org.lectern.web.teach.people;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.Identity;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.EditedForm;
import org.lectern.web.teach.route.SuccessNotice;

/** A class's name, time zone and instructors, and its end. */
public record ClassSettings(Accounts accounts) {

  /** The page. */
  public record Model(List<Member> instructors, List<String> zones, ClassForm typed) {}

  public HttpReply show(ClassRequest call) {
    return new JspView("teach/people/settings", model(call, ClassForm.blank()));
  }

  public HttpReply save(ClassRequest call) {
    ClassForm typed = EditedForm.merged(call.form().firstValues(), stored(call));
    String name = typed.name("name");
    ZoneId zone = TimeZones.read(typed);
    if (!typed.sound()) {
      return new JspView(422, "teach/people/settings", model(call, typed));
    }
    call.teaching().classes().update(call.room().id(), name, zone);
    return saved(call);
  }

  public HttpReply addInstructor(ClassRequest call) {
    ClassForm typed = ClassForm.from(call.form());
    Optional<Account> colleague =
        Identity.email(typed.text("email")).flatMap(accounts::byEmail).filter(Account::instructor);
    if (colleague.isEmpty()) {
      typed.refuse(
          "email", "No instructor has this address. They must be invited to the site first.");
      return new JspView(422, "teach/people/settings", model(call, typed));
    }
    call.teaching().members().addInstructor(call.room().id(), colleague.get().id());
    return saved(call);
  }

  public HttpReply removeInstructor(ClassRequest call) {
    long leaving = call.ids().get(1);
    if (!call.teaching().members().remove(call.room().id(), leaving)) {
      throw new HttpException(409, "Not removed", "A class cannot lose its last instructor.");
    }
    return leaving == call.account().id() ? SuccessNotice.SAVED.showAt("/classes") : saved(call);
  }

  public HttpReply delete(ClassRequest call) {
    ClassForm typed = ClassForm.from(call.form());
    if (!Identity.tidy(typed.text("confirm")).equals(call.room().name())) {
      typed.refuse("confirm", "This is not the class's name, so nothing was deleted.");
      return new JspView(422, "teach/people/settings", model(call, typed));
    }
    call.teaching().classes().delete(call.room().id());
    return SuccessNotice.DELETED.showAt("/classes");
  }

  private static HttpReply saved(ClassRequest call) {
    return SuccessNotice.SAVED.showAt(call.room().path() + "/settings");
  }

  private static ClassForm stored(ClassRequest call) {
    return ClassForm.blank()
        .with("name", call.room().name())
        .with("zone", call.room().zone().getId());
  }

  private static Model model(ClassRequest call, ClassForm typed) {
    EditedForm.showing(stored(call)).values().forEach(typed.values()::putIfAbsent);
    return new Model(
        call.teaching().members().of(call.room().id(), Member.Seat.INSTRUCTOR),
        TimeZones.ALL,
        typed);
  }
}

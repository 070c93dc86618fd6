package org.lectern.web.classes.people;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.roster.Identity;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Done;
import org.lectern.web.classes.route.EditedForm;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.classes.route.Typed;
import org.lectern.web.http.Rejection;
import org.lectern.web.store.Account;
import org.lectern.web.store.Accounts;
import org.lectern.web.store.classes.Member;

/** A class's name, time zone and instructors, and its end. */
public final class Settings {
  private final Accounts accounts;

  /** The page. */
  public record Model(List<Member> instructors, List<String> zones, Typed typed) {}

  public Settings(Accounts accounts) {
    this.accounts = accounts;
  }

  public Reply show(Call call) {
    return Reply.page("settings", model(call, Typed.blank()));
  }

  public Reply save(Call call) {
    Typed typed = EditedForm.merged(call.form().firstValues(), stored(call));
    String name = typed.name("name");
    ZoneId zone = Zones.read(typed);
    if (!typed.sound()) {
      return Reply.mend("settings", model(call, typed));
    }
    call.teaching().classes().update(call.room().id(), name, zone);
    return saved(call);
  }

  public Reply addInstructor(Call call) {
    Typed typed = Typed.from(call.form());
    Optional<Account> colleague =
        Identity.email(typed.text("email")).flatMap(accounts::byEmail).filter(Account::instructor);
    if (colleague.isEmpty()) {
      typed.refuse(
          "email", "No instructor has this address. They must be invited to the site first.");
      return Reply.mend("settings", model(call, typed));
    }
    call.teaching().members().addInstructor(call.room().id(), colleague.get().id());
    return saved(call);
  }

  public Reply removeInstructor(Call call) {
    long leaving = call.ids().get(1);
    if (!call.teaching().members().remove(call.room().id(), leaving)) {
      throw new Rejection(409, "Not removed", "A class cannot lose its last instructor.");
    }
    return leaving == call.account().id() ? Reply.goTo("/classes", Done.SAVED) : saved(call);
  }

  public Reply delete(Call call) {
    Typed typed = Typed.from(call.form());
    if (!Identity.tidy(typed.text("confirm")).equals(call.room().name())) {
      typed.refuse("confirm", "This is not the class's name, so nothing was deleted.");
      return Reply.mend("settings", model(call, typed));
    }
    call.teaching().classes().delete(call.room().id());
    return Reply.goTo("/classes", Done.DELETED);
  }

  private static Reply saved(Call call) {
    return Reply.goTo(call.room().path() + "/settings", Done.SAVED);
  }

  private static Typed stored(Call call) {
    return Typed.blank().with("name", call.room().name()).with("zone", call.room().zone().getId());
  }

  private static Model model(Call call, Typed typed) {
    EditedForm.showing(stored(call)).values().forEach(typed.values()::putIfAbsent);
    return new Model(
        call.teaching().members().of(call.room().id(), Member.Seat.INSTRUCTOR), Zones.ALL, typed);
  }
}

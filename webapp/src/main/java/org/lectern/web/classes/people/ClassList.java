package org.lectern.web.classes.people;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Done;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.classes.route.Typed;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.Visitor;
import org.lectern.web.store.Role;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Member;

/** The visitor's classes, with the ways to join one or make one. */
public final class ClassList {
  /**
   * The page.
   *
   * @param offered the class whose code was given, which the visitor is asked whether to join
   */
  public record Model(
      List<Line> classes,
      @Nullable Line offered,
      boolean instructor,
      List<String> zones,
      Typed typed) {}

  /** A class, and the names of its instructors. */
  public record Line(Classroom room, boolean teaches, String instructors) {}

  private ClassList() {}

  public static Reply show(Call call) {
    return Reply.page("list", model(call, Typed.blank().with("zone", Zones.local()), null));
  }

  public static Reply create(Call call) {
    Visitor.of(call.request()).require(Role.INSTRUCTOR);
    Typed typed = Typed.from(call.form());
    String name = typed.name("name");
    ZoneId zone = Zones.read(typed);
    if (!typed.sound()) {
      return Reply.mend("list", model(call, typed, null));
    }
    return Reply.goTo(
        call.once(() -> call.teaching().classes().add(name, zone, call.account().id()).path()),
        Done.CREATED);
  }

  /** Following a link joins nothing, because joining lets the instructors see one's work. */
  public static Reply offer(Call call) {
    Optional<Classroom> room = call.teaching().classes().byCode(call.query("code"));
    if (room.isEmpty()) {
      return unknownCode(call, call.query("code"));
    }
    if (call.teaching().classes().find(room.get().id(), call.account().id()).isPresent()) {
      return Reply.goTo(room.get().path());
    }
    refuseIfRecorded(call, room.get());
    return Reply.page("list", model(call, Typed.blank(), line(call, room.get(), false)));
  }

  public static Reply join(Call call) {
    String code = call.form().required("code");
    return call.teaching()
        .classes()
        .byCode(code)
        .map(room -> join(call, room))
        .orElseGet(() -> unknownCode(call, code));
  }

  private static Reply join(Call call, Classroom room) {
    if (call.teaching().classes().find(room.id(), call.account().id()).isEmpty()) {
      refuseIfRecorded(call, room);
      call.teaching().members().join(room.id(), call.account().id());
    }
    return Reply.goTo(room.path(), Done.JOINED);
  }

  /** A fresh start would reset the attempts, and the old work may be someone else's. */
  private static void refuseIfRecorded(Call call, Classroom room) {
    if (call.teaching().records().keepsWorkOf(room.id(), call.account().email())) {
      throw new Rejection(
          409,
          "Ask your instructor for a link",
          "This class keeps the work of a deleted account that had your address, so the code cannot let you in. If that account was yours, your instructor's link gives you its work and its attempts back.");
    }
  }

  private static Reply unknownCode(Call call, String code) {
    Typed typed = Typed.blank().with("code", code).with("zone", Zones.local());
    typed.refuse("code", "No class has this code. It may have been replaced: ask your instructor.");
    return Reply.mend("list", model(call, typed, null));
  }

  private static Model model(Call call, Typed typed, @Nullable Line offered) {
    var memberships = call.teaching().classes().of(call.account().id());
    return new Model(
        memberships.stream()
            .map(each -> line(call, each.room(), each.seat() == Member.Seat.INSTRUCTOR))
            .toList(),
        offered,
        call.account().instructor(),
        Zones.ALL,
        typed);
  }

  private static Line line(Call call, Classroom room, boolean teaches) {
    return new Line(room, teaches, call.teaching().members().instructorNames(room.id()));
  }
}

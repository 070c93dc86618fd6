package org.lectern.web.teach.people;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Role;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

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
      ClassForm typed) {}

  /** A class, and the names of its instructors. */
  public record Line(Classroom room, boolean teaches, String instructors) {}

  private ClassList() {}

  public static HttpReply show(ClassRequest call) {
    return new JspView(
        "teach/people/list", model(call, ClassForm.blank().with("zone", TimeZones.local()), null));
  }

  public static HttpReply create(ClassRequest call) {
    Visitor.of(call.request()).require(Role.INSTRUCTOR);
    ClassForm typed = ClassForm.from(call.form());
    String name = typed.name("name");
    ZoneId zone = TimeZones.read(typed);
    if (!typed.sound()) {
      return new JspView(422, "teach/people/list", model(call, typed, null));
    }
    return SuccessNotice.CREATED.showAt(
        call.once(() -> call.teaching().classes().add(name, zone, call.account().id()).path()));
  }

  /** Following a link joins nothing, because joining lets the instructors see one's work. */
  public static HttpReply offer(ClassRequest call) {
    Optional<Classroom> room = call.teaching().classes().byCode(call.query("code"));
    if (room.isEmpty()) {
      return unknownCode(call, call.query("code"));
    }
    if (call.teaching().classes().find(room.get().id(), call.account().id()).isPresent()) {
      return HttpReply.redirect(room.get().path());
    }
    refuseIfRecorded(call, room.get());
    return new JspView(
        "teach/people/list", model(call, ClassForm.blank(), line(call, room.get(), false)));
  }

  public static HttpReply join(ClassRequest call) {
    String code = call.form().required("code");
    return call.teaching()
        .classes()
        .byCode(code)
        .map(room -> join(call, room))
        .orElseGet(() -> unknownCode(call, code));
  }

  private static HttpReply join(ClassRequest call, Classroom room) {
    if (call.teaching().classes().find(room.id(), call.account().id()).isEmpty()) {
      refuseIfRecorded(call, room);
      call.teaching().members().join(room.id(), call.account().id());
    }
    return SuccessNotice.JOINED.showAt(room.path());
  }

  /** A fresh start would reset the attempts, and the old work may be someone else's. */
  private static void refuseIfRecorded(ClassRequest call, Classroom room) {
    if (call.teaching().records().keepsWorkOf(room.id(), call.account().email())) {
      throw new HttpException(
          409,
          "Ask your instructor for a link",
          "This class keeps the work of a deleted account that had your address, so the code cannot let you in. If that account was yours, your instructor's link gives you its work and its attempts back.");
    }
  }

  private static HttpReply unknownCode(ClassRequest call, String code) {
    ClassForm typed = ClassForm.blank().with("code", code).with("zone", TimeZones.local());
    typed.refuse("code", "No class has this code. It may have been replaced: ask your instructor.");
    return new JspView(422, "teach/people/list", model(call, typed, null));
  }

  private static Model model(ClassRequest call, ClassForm typed, @Nullable Line offered) {
    var memberships = call.teaching().classes().of(call.account().id());
    return new Model(
        memberships.stream()
            .map(each -> line(call, each.room(), each.seat() == Member.Seat.INSTRUCTOR))
            .toList(),
        offered,
        call.account().instructor(),
        TimeZones.ALL,
        typed);
  }

  private static Line line(ClassRequest call, Classroom room, boolean teaches) {
    return new Line(room, teaches, call.teaching().members().instructorNames(room.id()));
  }
}

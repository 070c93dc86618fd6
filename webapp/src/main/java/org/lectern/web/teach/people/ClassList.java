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
  public record ClassesView(
      List<ClassRow> classes,
      @Nullable ClassRow offered,
      boolean instructor,
      List<String> zones,
      ClassForm typed) {}

  /** A class, and the names of its instructors. */
  public record ClassRow(Classroom room, Member.@Nullable Seat seat, String instructors) {}

  private ClassList() {}

  public static HttpReply show(ClassRequest request) {
    return new JspView(
        "teach/people/list",
        model(request, ClassForm.blank().with("zone", TimeZones.local()), null));
  }

  public static HttpReply create(ClassRequest request) {
    Visitor.of(request.http()).require(Role.INSTRUCTOR);
    ClassForm typed = ClassForm.from(request.form());
    String name = typed.name("name");
    ZoneId zone = TimeZones.read(typed);
    if (!typed.valid()) {
      return new JspView(422, "teach/people/list", model(request, typed, null));
    }
    return SuccessNotice.CREATED.showAt(
        request.once(
            () -> request.teaching().classes().add(name, zone, request.account().id()).path()));
  }

  /** Asks before joining, because joining lets the instructors see the learner's work. */
  public static HttpReply offer(ClassRequest request) {
    Optional<Classroom> room = request.teaching().classes().byCode(request.query("code"));
    if (room.isEmpty()) {
      return unknownCode(request, request.query("code"));
    }
    if (request.teaching().classes().find(room.get().id(), request.account().id()).isPresent()) {
      return HttpReply.redirect(room.get().path());
    }
    refuseIfRecorded(request, room.get());
    return new JspView(
        "teach/people/list", model(request, ClassForm.blank(), line(request, room.get(), null)));
  }

  public static HttpReply join(ClassRequest request) {
    String code = request.form().required("code");
    return request
        .teaching()
        .classes()
        .byCode(code)
        .map(room -> join(request, room))
        .orElseGet(() -> unknownCode(request, code));
  }

  private static HttpReply join(ClassRequest request, Classroom room) {
    if (request.teaching().classes().find(room.id(), request.account().id()).isEmpty()) {
      refuseIfRecorded(request, room);
      request.teaching().members().join(room.id(), request.account().id());
    }
    return SuccessNotice.JOINED.showAt(room.path());
  }

  /** A fresh start would reset the attempts, and the old work may be someone else's. */
  private static void refuseIfRecorded(ClassRequest request, Classroom room) {
    if (request.teaching().records().keepsWorkOf(room.id(), request.account().email())) {
      throw new HttpException(
          409,
          "Ask your instructor for a link",
          "This class keeps the work of a deleted account that had your address, so the code cannot let you in. If that account was yours, your instructor's link gives you its work and its attempts back.");
    }
  }

  private static HttpReply unknownCode(ClassRequest request, String code) {
    ClassForm typed = ClassForm.blank().with("code", code).with("zone", TimeZones.local());
    typed.refuse("code", "No class has this code. It may have been replaced: ask your instructor.");
    return new JspView(422, "teach/people/list", model(request, typed, null));
  }

  private static ClassesView model(
      ClassRequest request, ClassForm typed, @Nullable ClassRow offered) {
    var memberships = request.teaching().classes().of(request.account().id());
    return new ClassesView(
        memberships.stream().map(each -> line(request, each.room(), each.seat())).toList(),
        offered,
        request.account().instructor(),
        TimeZones.ALL,
        typed);
  }

  private static ClassRow line(ClassRequest request, Classroom room, Member.@Nullable Seat seat) {
    return new ClassRow(room, seat, request.teaching().members().instructorNames(room.id()));
  }
}

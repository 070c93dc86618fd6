package org.lectern.web.teach.people;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.ClassRecords;
import org.lectern.web.store.classes.Member;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** Who is in a class, and its join code. */
public final class LearnerList {
  /** The page. */
  public record Model(List<Member> learners) {
    /** The ids of those on the roster who have yet to use their link. */
    public List<Long> newcomers() {
      return learners.stream()
          .filter(one -> one.presence() == Member.Presence.EXPECTED)
          .map(Member::id)
          .toList();
    }

    public List<ClassRecords.Match> matches() {
      return ClassRecords.Match.among(learners);
    }
  }

  private LearnerList() {}

  public static HttpReply show(ClassRequest call) {
    return new JspView(
        "teach/people/learners",
        new Model(
            call.teaching().members().of(call.room().id()).stream()
                // A removed record is listed for its link, which is its learner's only way back.
                .filter(
                    member ->
                        member.seat() == Member.Seat.LEARNER
                            || member.presence() == Member.Presence.DELETED)
                .toList()));
  }

  public static HttpReply renewCode(ClassRequest call) {
    String code = Objects.requireNonNullElse(call.room().joinCode(), "");
    if (!call.form().optional("replaces").orElse(code).equals(code)) {
      return back(call, SuccessNotice.CODE_CHANGED);
    }
    call.teaching().classes().renewCode(call.room().id());
    return back(call, SuccessNotice.SAVED);
  }

  public static HttpReply closeJoining(ClassRequest call) {
    call.teaching().classes().closeJoining(call.room().id());
    return back(call, SuccessNotice.SAVED);
  }

  public static HttpReply remove(ClassRequest call) {
    call.teaching().members().remove(call.room().id(), call.ids().get(1));
    return back(call, SuccessNotice.REMOVED);
  }

  public static HttpReply confirm(ClassRequest call) {
    // One field lists the ids, as a form has room for fewer fields than a class has learners.
    Set<String> ids = Set.copyOf(List.of(call.form().required("learners").split(",", -1)));
    call.teaching().records().confirm(call.room().id(), one -> ids.contains("" + one.id()));
    return back(call, SuccessNotice.SAVED);
  }

  public static HttpReply unmatch(ClassRequest call) {
    call.teaching().rosters().unmatch(call.room().id(), call.ids().get(1));
    return back(call, SuccessNotice.SAVED);
  }

  static HttpReply back(ClassRequest call, SuccessNotice done) {
    return done.showAt(call.room().path() + "/learners");
  }
}

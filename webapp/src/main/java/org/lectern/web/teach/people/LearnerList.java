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
  public record LearnersView(List<Member> learners) {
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

  public static HttpReply show(ClassRequest request) {
    return new JspView(
        "teach/people/learners",
        new LearnersView(
            request.teaching().members().of(request.room().id()).stream()
                // A removed record is listed for its link, which is its learner's only way back.
                .filter(
                    member ->
                        member.seat() == Member.Seat.LEARNER
                            || member.presence() == Member.Presence.DELETED)
                .toList()));
  }

  public static HttpReply renewCode(ClassRequest request) {
    String code = Objects.requireNonNullElse(request.room().joinCode(), "");
    if (!request.form().optional("replaces").orElse(code).equals(code)) {
      return back(request, SuccessNotice.CODE_CHANGED);
    }
    request.teaching().classes().renewCode(request.room().id());
    return back(request, SuccessNotice.SAVED);
  }

  public static HttpReply closeJoining(ClassRequest request) {
    request.teaching().classes().closeJoining(request.room().id());
    return back(request, SuccessNotice.SAVED);
  }

  public static HttpReply remove(ClassRequest request) {
    request.teaching().members().remove(request.room().id(), request.ids().get(1));
    return back(request, SuccessNotice.REMOVED);
  }

  public static HttpReply confirm(ClassRequest request) {
    // One field lists the ids, as a form has room for fewer fields than a class has learners.
    Set<String> ids = Set.copyOf(List.of(request.form().required("learners").split(",", -1)));
    request.teaching().records().confirm(request.room().id(), one -> ids.contains("" + one.id()));
    return back(request, SuccessNotice.SAVED);
  }

  public static HttpReply unmatch(ClassRequest request) {
    request.teaching().rosters().unmatch(request.room().id(), request.ids().get(1));
    return back(request, SuccessNotice.SAVED);
  }

  static HttpReply back(ClassRequest request, SuccessNotice done) {
    return done.showAt(request.room().path() + "/learners");
  }
}

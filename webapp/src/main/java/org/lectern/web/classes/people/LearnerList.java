package org.lectern.web.classes.people;

import java.util.List;
import java.util.Objects;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Done;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.store.classes.Member;

/** Who is in a class, and its join code. */
public final class LearnerList {
  /** The page. */
  public record Model(List<Member> learners) {
    /** The ids of those whose accounts a roster made, and who have yet to choose a password. */
    public List<Long> newcomers() {
      return learners.stream()
          .filter(one -> one.seat() == Member.Seat.LEARNER && !one.hasPassword())
          .map(Member::id)
          .toList();
    }
  }

  private LearnerList() {}

  public static Reply show(Call call) {
    return Reply.page(
        "learners",
        new Model(
            call.teaching().members().of(call.room().id()).stream()
                .filter(member -> member.seat() != Member.Seat.INSTRUCTOR)
                .toList()));
  }

  public static Reply renewCode(Call call) {
    String code = Objects.requireNonNullElse(call.room().joinCode(), "");
    if (!call.form().optional("replaces").orElse(code).equals(code)) {
      return back(call, Done.CODE_CHANGED);
    }
    call.teaching().classes().renewCode(call.room().id());
    return back(call, Done.SAVED);
  }

  public static Reply closeJoining(Call call) {
    call.teaching().classes().closeJoining(call.room().id());
    return back(call, Done.SAVED);
  }

  public static Reply remove(Call call) {
    call.teaching().members().remove(call.room().id(), call.ids().get(1));
    return back(call, Done.REMOVED);
  }

  static Reply back(Call call, Done done) {
    return Reply.goTo(call.room().path() + "/learners", done);
  }
}

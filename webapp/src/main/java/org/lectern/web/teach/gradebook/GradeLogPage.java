package org.lectern.web.teach.gradebook;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.classes.Member;
import org.lectern.web.teach.route.ClassRequest;

/** The log of changes to grades, for the whole class or one learner. */
public final class GradeLogPage {
  private static final int PAGE_SIZE = 200;

  /** The page. {@code older} is the number of the next page, or 0 on the last. */
  public record GradeLogView(List<LogLine> lines, @Nullable Member only, int older) {}

  /** An entry, with its learner's present name. */
  public record LogLine(GradeChange change, String learner) {}

  private GradeLogPage() {}

  public static JspView show(ClassRequest request) {
    int page =
        request.query("page").matches("[0-9]{1,5}") ? Integer.parseInt(request.query("page")) : 0;
    Member only =
        request.query("learner").matches("[0-9]{1,18}")
            ? request.learner(Long.parseLong(request.query("learner")))
            : null;
    Map<Long, String> names =
        request.teaching().members().of(request.room().id()).stream()
            .collect(Collectors.toMap(Member::id, Member::name));
    List<GradeChange> changes =
        request
            .teaching()
            .gradeLog()
            .of(
                request.room().id(),
                only == null ? null : only.id(),
                page * PAGE_SIZE,
                PAGE_SIZE + 1);
    return new JspView(
        "teach/gradebook/log",
        new GradeLogView(
            changes.stream()
                .limit(PAGE_SIZE)
                .map(
                    change ->
                        new LogLine(
                            change,
                            change.learner() == null
                                ? "Everyone"
                                : names.getOrDefault(change.learner(), "A learner who has left")))
                .toList(),
            only,
            changes.size() > PAGE_SIZE ? page + 1 : 0));
  }
}

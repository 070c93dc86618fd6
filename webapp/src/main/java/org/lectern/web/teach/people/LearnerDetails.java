package org.lectern.web.teach.people;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Member;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.EditedForm;
import org.lectern.web.teach.route.SuccessNotice;

/** Sets one learner's section and student id by hand. */
public final class LearnerDetails {
  /** The page. */
  public record DetailsView(Member learner, List<String> sections, ClassForm typed) {}

  private LearnerDetails() {}

  public static HttpReply show(ClassRequest request) {
    Member learner = request.learner(request.ids().get(1));
    return new JspView(
        "teach/people/learner",
        new DetailsView(learner, sections(request), EditedForm.showing(stored(learner))));
  }

  public static HttpReply save(ClassRequest request) {
    Member learner = request.learner(request.ids().get(1));
    ClassForm typed = EditedForm.merged(request.form().firstValues(), stored(learner));
    String section = typed.line("section");
    String studentId = typed.line("studentId");
    if (!typed.valid()) {
      return new JspView(
          422, "teach/people/learner", new DetailsView(learner, sections(request), typed));
    }
    request.teaching().members().describe(request.room().id(), learner.id(), section, studentId);
    return LearnerList.back(request, SuccessNotice.SAVED);
  }

  /** The sections that have learners, in order. */
  static List<String> sections(ClassRequest request) {
    Set<String> sections = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    request.learners().forEach(learner -> sections.add(learner.section()));
    sections.remove("");
    return List.copyOf(sections);
  }

  private static ClassForm stored(Member learner) {
    return ClassForm.blank()
        .with("section", learner.section())
        .with("studentId", learner.studentId());
  }
}

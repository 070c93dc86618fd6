package org.lectern.web.learn.lesson;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Block;
import org.lectern.grader.course.Chapter;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.grader.kind.Kind;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.learn.exercise.ExerciseCards;
import org.lectern.web.learn.frame.FrameFiles;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.learn.sample.DialectView;
import org.lectern.web.learn.sample.SampleViews;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;

/** {@code GET /lessons/<id>}. */
public final class LessonServlet extends HttpServlet {
  private final Course course;
  private final ExerciseGate gate;
  private final Answers answers;
  private final ExerciseCards exercises;
  private final QuestionCards questions;
  private final SampleViews samples;

  public LessonServlet(
      Course course,
      ExerciseGate gate,
      Answers answers,
      ExerciseCards exercises,
      QuestionCards questions,
      SampleViews samples) {
    this.course = course;
    this.gate = gate;
    this.answers = answers;
    this.exercises = exercises;
    this.questions = questions;
    this.samples = samples;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String id = UrlPaths.idIn(request);
    Lesson lesson = course.lesson(id).orElseThrow(() -> HttpException.unknown("lesson", id));
    Chapter chapter =
        course.chapters().stream()
            .filter(each -> each.lessons().contains(lesson))
            .findFirst()
            .orElseThrow();
    Optional<Long> learner = Visitor.of(request).learner();
    Progress progress = learner.map(answers::progress).orElse(Progress.NONE);
    SolutionMask mask = gate.mask(learner);
    List<LessonView.Part> parts =
        lesson.blocks().stream()
            .map(block -> part(block, Visitor.of(request), learner, progress, mask))
            .toList();
    LessonView view =
        new LessonView(
            id,
            lesson.title(),
            chapter.number(),
            chapter.title(),
            parts,
            OutlineEntry.outline(parts),
            progress.count(Item.in(course, lesson)),
            neighbour(lesson, -1),
            neighbour(lesson, 1));
    new JspView("learn/lesson/page", view).render(request, response);
  }

  private LessonView.Part part(
      Block block, Visitor visitor, Optional<Long> learner, Progress progress, SolutionMask mask) {
    if (block instanceof Example example) {
      Kind kind = Kind.of(example.setting());
      return new LessonView.Part(
          "example",
          new LessonView.Snippet(
              example.id(),
              kind,
              DialectView.of(course, example.setting()),
              FrameFiles.of(gate, learner, example.setting()),
              kind.startAddress(example.setting()),
              kind.queriesTables() ? samples.of(example.setting()).names() : "",
              mask.code(example.code()),
              Optional.ofNullable(example.printedOutput()).map(mask::code).orElse(null)));
    }
    if (block instanceof Block.Placement placement) {
      return new LessonView.Part(
          "exercise", exercises.card(placement.exerciseId(), visitor, progress));
    }
    if (block instanceof Question question) {
      return new LessonView.Part("question", questions.card(question, visitor, progress));
    }
    return new LessonView.Part("prose", new Block.Prose(mask.html(((Block.Prose) block).html())));
  }

  private LessonView.@Nullable Neighbour neighbour(Lesson lesson, int step) {
    List<Lesson> lessons = course.lessons();
    int index = lessons.indexOf(lesson) + step;
    return index < 0 || index == lessons.size()
        ? null
        : new LessonView.Neighbour(lessons.get(index).id(), lessons.get(index).title());
  }
}

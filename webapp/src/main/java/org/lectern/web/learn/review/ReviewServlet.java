package org.lectern.web.learn.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PageLink;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;
import org.lectern.web.store.work.RecallStrength;

/** {@code GET /review}: the questions that are due; with {@code ?early}, those still to come. */
public final class ReviewServlet extends HttpServlet {
  private static final int SITTING = 10;

  private final Course course;
  private final ExerciseGate gate;
  private final Store store;
  private final Reviews reviews;
  private final QuestionCards cards;

  public ReviewServlet(
      Course course, ExerciseGate gate, Store store, Reviews reviews, QuestionCards cards) {
    this.course = course;
    this.gate = gate;
    this.store = store;
    this.reviews = reviews;
    this.cards = cards;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    Instant now = reviews.now();
    List<RecallStrength> all = learner.map(reviews::of).orElse(List.of());
    List<RecallStrength> due = all.stream().filter(memory -> memory.isDue(now)).toList();
    List<RecallStrength> coming =
        all.stream().filter(memory -> !memory.isDue(now) && !memory.learned()).toList();
    String early = request.getParameter("early");
    EarlyPractice practice = EarlyPractice.of(Objects.requireNonNullElse(early, ""), now);
    List<RecallStrength> left =
        early == null ? due : coming.stream().filter(practice::awaits).toList();
    ReviewPage page =
        new ReviewPage(
            due.size(),
            coming.size(),
            all.size() - due.size() - coming.size(),
            early != null,
            early != null && left.size() > SITTING
                ? URLEncoder.encode(practice.after(left.get(SITTING - 1)), UTF_8)
                : "",
            left.stream().limit(SITTING).map(memory -> turn(memory, learner)).toList(),
            coming.isEmpty() ? "" : coming.get(0).waitFrom(now),
            learner.map(this::givenUp).orElse(List.of()));
    new JspView("learn/review/page", page).render(request, response);
  }

  private ReviewPage.Turn turn(RecallStrength memory, Optional<Long> learner) {
    Question question = course.question(memory.question()).orElseThrow();
    Lesson lesson =
        course.lessons().stream()
            .filter(each -> each.blocks().contains(question))
            .findFirst()
            .orElseThrow();
    return new ReviewPage.Turn(cards.card(question, learner, Progress.NONE), PageLink.to(lesson));
  }

  private List<PageLink> givenUp(long learner) {
    Progress progress = store.answers().progress(learner);
    return store.solutionsShown().givenUp(learner).stream()
        .filter(item -> item.course().equals(course.key()) && !progress.solved().contains(item))
        .map(Item::id)
        .filter(id -> !gate.isClosed(Optional.of(learner), id))
        .sorted()
        .flatMap(id -> course.exercise(id).stream())
        .map(PageLink::to)
        .toList();
  }
}

package org.lectern.web.site;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.jsp.JspFactory;
import java.util.Map;
import java.util.Objects;
import org.lectern.grader.course.Course;
import org.lectern.web.account.AccountRoutes;
import org.lectern.web.account.HeldAnswersServlet;
import org.lectern.web.api.ApiServlet;
import org.lectern.web.asset.AssetServlet;
import org.lectern.web.asset.MediaServlet;
import org.lectern.web.classes.ClassRoutes;
import org.lectern.web.classes.assignment.Standings;
import org.lectern.web.classes.route.ClassServlet;
import org.lectern.web.contents.ContentsServlet;
import org.lectern.web.exercise.AttemptsServlet;
import org.lectern.web.exercise.ExerciseCards;
import org.lectern.web.exercise.ExerciseServlet;
import org.lectern.web.exercise.HintServlet;
import org.lectern.web.exercise.RunServlet;
import org.lectern.web.exercise.SolutionServlet;
import org.lectern.web.exercise.SubmitServlet;
import org.lectern.web.frame.FrameServlet;
import org.lectern.web.gate.ExerciseGate;
import org.lectern.web.http.DeadEnd;
import org.lectern.web.http.ErrorServlet;
import org.lectern.web.http.Form;
import org.lectern.web.http.RecordResolver;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.RejectionFilter;
import org.lectern.web.http.SecurityHeaders;
import org.lectern.web.http.VisitorFilter;
import org.lectern.web.lesson.BookmarkServlet;
import org.lectern.web.lesson.LessonServlet;
import org.lectern.web.live.LiveFrameServlet;
import org.lectern.web.live.VisitServlet;
import org.lectern.web.monitor.HealthServlet;
import org.lectern.web.playground.PlaygroundServlet;
import org.lectern.web.question.QuestionCards;
import org.lectern.web.question.QuestionServlet;
import org.lectern.web.result.AnswerServlet;
import org.lectern.web.result.Feedbacks;
import org.lectern.web.result.Submissions;
import org.lectern.web.review.RecallServlet;
import org.lectern.web.review.ReviewServlet;
import org.lectern.web.review.Reviews;
import org.lectern.web.search.SearchServlet;
import org.lectern.web.store.Answers;
import org.lectern.web.store.HeldAnswers;
import org.lectern.web.store.Learners;
import org.lectern.web.store.classes.Teaching;

/** Every address of the site, and the filters in front of them. */
final class Routes {
  private static final String VIEWS = "/WEB-INF/views/";

  private final ServletContext context;

  Routes(ServletContext context) {
    this.context = context;
    JspFactory.getDefaultFactory()
        .getJspApplicationContext(context)
        .addELResolver(new RecordResolver());
    Map<String, byte[]> files = WarFiles.read(context, "/WEB-INF/assets/");
    AssetServlet assets = new AssetServlet(files);
    context.setAttribute("root", context.getContextPath());
    context.setAttribute("assets", context.getContextPath() + "/assets/" + assets.version());
    context.setAttribute("courseTitle", "Lectern");
    filter(new SecurityHeaders());
    filter(new RejectionFilter());
    route("/assets/*", assets);
    route("/javascript-frame", new FrameServlet());
    route(
        "/live-frame",
        new LiveFrameServlet(Objects.requireNonNull(files.get("js/live/inside-frame.js"))));
    route("/error", new ErrorServlet());
  }

  void serve(Site site) {
    Course course = site.grader().course();
    Learners learners = site.store().learners();
    Answers answers = site.store().answers();
    Teaching teaching = Teaching.in(site.store());
    ExerciseGate gate = new ExerciseGate(course, teaching.rules());
    Feedbacks feedbacks = new Feedbacks(course, gate::withheldUntil);
    Submissions submissions =
        new Submissions(site.grading(), feedbacks, new HeldAnswers(site.store()));
    ExerciseCards exercises =
        new ExerciseCards(course, gate, site.store(), site.samples(), feedbacks);
    QuestionCards questions = new QuestionCards(course, answers, feedbacks);
    Reviews reviews = new Reviews(course, site.store(), feedbacks.embargo());
    context.setAttribute("courseTitle", course.title());
    context.setAttribute("standings", new Standings(site.store(), gate));

    filter(new VisitorFilter(learners));
    route("", new ContentsServlet(gate, site.store(), reviews));
    route(
        "/lessons/*",
        new LessonServlet(course, gate, answers, exercises, questions, site.samples()));
    route("/exercises/*", new ExerciseServlet(course, answers, exercises));
    route("/media/*", new MediaServlet(course.folder().resolve("lessons")));
    route("/answers/*", new AnswerServlet(answers, feedbacks));
    route("/submit", new SubmitServlet(gate, submissions));
    route("/held-answers", new HeldAnswersServlet(course, site.store()));
    route("/run", new RunServlet(site.grader(), gate, site.grading()));
    route("/visit", new VisitServlet(site.grader(), gate, site.grading(), site.store()));
    route(
        "/playground/*", new PlaygroundServlet(site.grader(), gate, site.grading(), site.store()));
    route("/hint", new HintServlet(course, gate, site.store().hints()));
    route("/solution", new SolutionServlet(course, gate, site.store()));
    route("/attempts/*", new AttemptsServlet(gate, site.store(), feedbacks));
    route("/question", new QuestionServlet(course, submissions));
    route("/search", new SearchServlet(course, gate));
    route("/review", new ReviewServlet(course, gate, site.store(), reviews, questions));
    route("/recall", new RecallServlet(site.grader(), site.grading(), reviews, feedbacks));
    route("/bookmark", new BookmarkServlet(course, learners));
    route("/health", new HealthServlet(site::ready));
    context.getServletRegistration(HealthServlet.class.getName()).addMapping("/ready");
    AccountRoutes.of(site.store(), feedbacks, teaching).forEach(this::route);
    route(
        "/classes/*",
        new ClassServlet(
            ClassRoutes.all(course, site.store(), exercises, questions), site.store()));
    route("/api/*", new ApiServlet(course, gate, site.store(), site.grading(), feedbacks));
    route("/", new DeadEnd(Rejection.notFound("There is no page at this address.")));
    compileViews();
  }

  /** For a deployed WAR that could not start: the cause is for the operator's eyes alone. */
  void serveApology() {
    route(
        "/",
        new DeadEnd(
            new Rejection(
                503,
                "Lectern is not running",
                "It could not start. The server's log has the cause.")));
  }

  /** Those of a lesson at start-up, so that no verdict waits for the JSP compiler. */
  private void compileViews() {
    for (String name : WarFiles.read(context, VIEWS).keySet()) {
      ServletRegistration.Dynamic view = context.addJspFile(name, VIEWS + name);
      view.addMapping(VIEWS + name);
      view.setLoadOnStartup(name.matches("(contents|lesson|result)/.*") ? 1 : -1);
    }
  }

  private void route(String pattern, Servlet servlet) {
    ServletRegistration.Dynamic added = context.addServlet(servlet.getClass().getName(), servlet);
    added.addMapping(pattern);
    added.setMultipartConfig(Form.UPLOADS);
    added.setAsyncSupported(true);
  }

  private void filter(Filter filter) {
    FilterRegistration.Dynamic added = context.addFilter(filter.getClass().getName(), filter);
    added.addMappingForUrlPatterns(null, true, "/*");
    added.setAsyncSupported(true);
  }
}

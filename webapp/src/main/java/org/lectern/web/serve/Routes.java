package org.lectern.web.serve;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.jsp.JspFactory;
import java.util.Map;
import java.util.Objects;
import org.lectern.grader.course.Course;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.web.access.ErrorPageFilter;
import org.lectern.web.access.ErrorServlet;
import org.lectern.web.access.ExamNetworkFilter;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.VisitorFilter;
import org.lectern.web.account.AccountRoutes;
import org.lectern.web.api.ApiServlet;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RecordResolver;
import org.lectern.web.http.RejectingServlet;
import org.lectern.web.http.SecurityHeaders;
import org.lectern.web.learn.contents.ContentsServlet;
import org.lectern.web.learn.download.DownloadServlet;
import org.lectern.web.learn.download.OwnSteps;
import org.lectern.web.learn.exercise.AttemptsServlet;
import org.lectern.web.learn.exercise.ExerciseCards;
import org.lectern.web.learn.exercise.ExerciseServlet;
import org.lectern.web.learn.exercise.HintServlet;
import org.lectern.web.learn.exercise.RunServlet;
import org.lectern.web.learn.exercise.SolutionServlet;
import org.lectern.web.learn.exercise.SubmitServlet;
import org.lectern.web.learn.exercise.UploadServlet;
import org.lectern.web.learn.frame.FrameServlet;
import org.lectern.web.learn.lesson.BookmarkServlet;
import org.lectern.web.learn.lesson.LessonServlet;
import org.lectern.web.learn.playground.PlaygroundServlet;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.learn.question.QuestionServlet;
import org.lectern.web.learn.result.AnswerServlet;
import org.lectern.web.learn.result.Submissions;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.learn.review.RecallServlet;
import org.lectern.web.learn.review.ReviewServlet;
import org.lectern.web.learn.review.Reviews;
import org.lectern.web.learn.search.SearchServlet;
import org.lectern.web.learn.tryit.TryItFrameServlet;
import org.lectern.web.learn.tryit.VisitServlet;
import org.lectern.web.learn.variant.VariantServlet;
import org.lectern.web.learn.variant.VariantViews;
import org.lectern.web.lti.LtiRoutes;
import org.lectern.web.serve.asset.AssetServlet;
import org.lectern.web.serve.asset.MediaServlet;
import org.lectern.web.serve.monitor.HealthServlet;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.work.Answers;
import org.lectern.web.teach.ClassRoutes;
import org.lectern.web.teach.assignment.TaskStatuses;
import org.lectern.web.teach.route.ClassServlet;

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
    filter(new ErrorPageFilter());
    route("/assets/*", assets);
    Kinds.ALL.stream()
        .filter(Kind::runsInBrowser)
        .forEach(kind -> route("/" + kind.name() + "-frame", new FrameServlet(kind)));
    route(
        "/live-frame",
        new TryItFrameServlet(Objects.requireNonNull(files.get("js/live/inside-frame.js"))));
    route("/error", new ErrorServlet());
  }

  void serve(Site site) {
    Course course = site.workshop().course();
    Learners learners = site.store().learners();
    Answers answers = site.store().answers();
    ClassStore teaching = site.store().teaching();
    ExerciseGate gate = new ExerciseGate(course, teaching.rules());
    VerdictViews verdicts =
        new VerdictViews(course, gate::withheldUntil, teaching.exams()::disclosure);
    Submissions submissions = new Submissions(site.grading(), verdicts, site.store().heldAnswers());
    ExerciseCards exercises =
        new ExerciseCards(course, gate, site.store(), site.samples(), verdicts);
    QuestionCards questions = new QuestionCards(course, gate, site.store(), verdicts);
    Reviews reviews = new Reviews(course, site.store(), verdicts.embargo());
    context.setAttribute("courseTitle", course.title());
    context.setAttribute("taskStatuses", new TaskStatuses(site.store(), gate));

    context.setAttribute("variantViews", new VariantViews(course, gate, site.store()));
    filter(new VisitorFilter(learners));
    filter(new ExamNetworkFilter(teaching.exams()));
    route("", new ContentsServlet(gate, site.store(), reviews));
    route(
        "/lessons/*",
        new LessonServlet(course, gate, answers, exercises, questions, site.samples()));
    route("/exercises/*", new ExerciseServlet(course, answers, exercises));
    route("/media/*", new MediaServlet(course.folder().resolve("lessons")));
    route("/answers/*", new AnswerServlet(answers, verdicts));
    route("/submit", new SubmitServlet(gate, submissions));
    route("/upload", new UploadServlet());
    route("/run", new RunServlet(site.workshop(), gate, site.grading()));
    route("/visit", new VisitServlet(site.workshop(), gate, site.grading(), site.store()));
    route(
        "/download",
        new DownloadServlet(
            site.workshop(), gate, site.grading(), new OwnSteps(course, gate, answers)));
    route(
        "/playground/*",
        new PlaygroundServlet(site.workshop(), gate, site.grading(), site.store()));
    route("/hint", new HintServlet(course, gate, site.store().hints()));
    route("/variant", new VariantServlet(course, gate, site.store().variants()));
    route("/solution", new SolutionServlet(course, gate, site.store()));
    route("/attempts/*", new AttemptsServlet(gate, site.store(), verdicts));
    route("/question", new QuestionServlet(course, gate, submissions));
    route("/search", new SearchServlet(course, gate));
    route("/review", new ReviewServlet(course, gate, site.store(), reviews, questions));
    route(
        "/recall",
        new RecallServlet(site.workshop(), gate.variants(), site.grading(), reviews, verdicts));
    route("/bookmark", new BookmarkServlet(course, learners));
    route("/health", new HealthServlet(site::ready));
    context.getServletRegistration(HealthServlet.class.getName()).addMapping("/ready");
    LtiRoutes.add(this::route, course, site.store());
    AccountRoutes.add(this::route, course, site.store(), verdicts);
    route(
        "/classes/*",
        new ClassServlet(
            ClassRoutes.all(course, site.store(), exercises, questions, site.grading()),
            site.store()));
    route("/api/*", new ApiServlet(course, gate, site.store(), site.grading(), verdicts));
    route("/", new RejectingServlet(HttpException.notFound("There is no page at this address.")));
    compileViews();
  }

  /** For a deployed WAR that could not start. Only the log has the cause. */
  void serveStartUpError() {
    route(
        "/",
        new RejectingServlet(
            new HttpException(
                503,
                "Lectern is not running",
                "It could not start. The server's log has the cause.")));
  }

  /** Adds every view. A lesson's are compiled at start-up, so that no verdict waits for that. */
  private void compileViews() {
    for (String name : WarFiles.read(context, VIEWS).keySet()) {
      ServletRegistration.Dynamic view = context.addJspFile(name, VIEWS + name);
      view.addMapping(VIEWS + name);
      view.setLoadOnStartup(name.matches("learn/(contents|lesson|result)/.*") ? 1 : -1);
    }
  }

  private void route(String pattern, Servlet servlet) {
    ServletRegistration.Dynamic added = context.addServlet(servlet.getClass().getName(), servlet);
    added.addMapping(pattern);
    added.setMultipartConfig(PostedForm.UPLOADS);
    added.setAsyncSupported(true);
  }

  private void filter(Filter filter) {
    FilterRegistration.Dynamic added = context.addFilter(filter.getClass().getName(), filter);
    added.addMappingForUrlPatterns(null, true, "/*");
    added.setAsyncSupported(true);
  }
}

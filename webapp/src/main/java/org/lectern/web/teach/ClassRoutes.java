package org.lectern.web.teach;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.grader.course.Course;
import org.lectern.web.access.VariantGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.learn.exercise.ExerciseCards;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member.Seat;
import org.lectern.web.store.people.Role;
import org.lectern.web.teach.assignment.AssignmentForm;
import org.lectern.web.teach.assignment.ClassCopyForm;
import org.lectern.web.teach.assignment.HomeworkPages;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.assignment.TaskStatuses;
import org.lectern.web.teach.exam.ExamPages;
import org.lectern.web.teach.exam.LiveExamPage;
import org.lectern.web.teach.gradebook.GradeLogPage;
import org.lectern.web.teach.gradebook.GradebookPages;
import org.lectern.web.teach.gradebook.LearnerSheet;
import org.lectern.web.teach.insight.InsightsPage;
import org.lectern.web.teach.insight.MistakesPage;
import org.lectern.web.teach.lms.LmsPage;
import org.lectern.web.teach.marking.LearnerMarks;
import org.lectern.web.teach.marking.MarkingOverview;
import org.lectern.web.teach.marking.MarkingPage;
import org.lectern.web.teach.marking.RubricForm;
import org.lectern.web.teach.marking.SecondLookPages;
import org.lectern.web.teach.people.ClassList;
import org.lectern.web.teach.people.ClassSettings;
import org.lectern.web.teach.people.LearnerDetails;
import org.lectern.web.teach.people.LearnerList;
import org.lectern.web.teach.people.RosterImport;
import org.lectern.web.teach.regrade.RegradePages;
import org.lectern.web.teach.route.ClassRoute;
import org.lectern.web.teach.route.ClassRoute.ClassPage;
import org.lectern.web.teach.similar.SimilarPages;
import org.lectern.web.teach.similar.VariantMatches;

/** Every address under {@code /classes}, and who in the class may use it. All need an account. */
public final class ClassRoutes {
  private static final Set<Seat> NO_CLASS = Set.of();
  private static final Set<Seat> LEARNERS = Set.of(Seat.LEARNER);
  private static final Set<Seat> MEMBERS = Set.of(Seat.LEARNER, Seat.ASSISTANT, Seat.INSTRUCTOR);
  private static final Set<Seat> STAFF = Set.of(Seat.ASSISTANT, Seat.INSTRUCTOR);
  private static final Set<Seat> INSTRUCTORS = Set.of(Seat.INSTRUCTOR);

  private ClassRoutes() {}

  public static List<ClassRoute> all(
      Course course,
      Store store,
      ExerciseCards exercises,
      QuestionCards questions,
      GradingService grading) {
    TaskCatalogue catalogue = new TaskCatalogue(course);
    ClassSettings settings = new ClassSettings(store.accounts());
    ClassCopyForm copying = new ClassCopyForm(catalogue);
    HomeworkPages homework = new HomeworkPages(catalogue, store.answers(), exercises, questions);
    GradebookPages gradebook = new GradebookPages(catalogue);
    LearnerSheet sheet = new LearnerSheet(catalogue, store);
    MistakesPage mistakes = new MistakesPage(catalogue, store.answers());
    SimilarPages similar =
        new SimilarPages(
            catalogue, store.answers(), new VariantMatches(course, store.answers(), grading));
    RegradePages regrades = new RegradePages(catalogue, store.answers());
    ExamPages exams =
        new ExamPages(
            course,
            new VariantGate(course, store.variants()),
            store.passwordTries(),
            store.clock());
    List<ClassRoute> general =
        List.of(
            get("", NO_CLASS, ClassList::show),
            post("", NO_CLASS, ClassList::create),
            get("/join", NO_CLASS, ClassList::offer),
            post("/join", NO_CLASS, ClassList::join),
            get("/standing", NO_CLASS, request -> TaskStatuses.refresh(course, request)),
            get("/#", MEMBERS, bySeat(gradebook::overview, homework::list)),
            get("/#/learners", INSTRUCTORS, LearnerList::show),
            get("/#/learners/#", INSTRUCTORS, LearnerDetails::show),
            post("/#/learners/#", INSTRUCTORS, locked(LearnerDetails::save)),
            post("/#/learners/#/remove", INSTRUCTORS, LearnerList::remove),
            post("/#/learners/#/unmatch", INSTRUCTORS, LearnerList::unmatch),
            post("/#/roster/confirm", INSTRUCTORS, LearnerList::confirm),
            post("/#/code/renew", INSTRUCTORS, locked(LearnerList::renewCode)),
            post("/#/code/close", INSTRUCTORS, LearnerList::closeJoining),
            post("/#/roster", INSTRUCTORS, RosterImport::preview),
            post("/#/roster/import", INSTRUCTORS, RosterImport::confirm),
            get("/#/settings", INSTRUCTORS, settings::show),
            post("/#/settings", INSTRUCTORS, locked(settings::save)),
            post("/#/instructors", INSTRUCTORS, settings::addInstructor),
            post("/#/instructors/#/remove", INSTRUCTORS, settings::removeInstructor),
            post("/#/assistants", INSTRUCTORS, settings::addAssistant),
            post("/#/assistants/#/remove", INSTRUCTORS, settings::removeAssistant),
            get("/#/copy", INSTRUCTORS, forSiteInstructors(copying::show)),
            post("/#/copy", INSTRUCTORS, forSiteInstructors(copying::copy)),
            get("/#/log", INSTRUCTORS, GradeLogPage::show),
            post("/#/delete", INSTRUCTORS, settings::delete),
            get("/#/gradebook", STAFF, gradebook::book),
            get("/#/gradebook.csv", STAFF, gradebook::bookAsCsv),
            get("/#/insights", STAFF, new InsightsPage(catalogue)::show),
            get(
                "/#/assignments/#",
                MEMBERS,
                bySeat(gradebook::assignment, request -> exams.guard(request, homework::work))),
            get("/#/assignments/#/total", MEMBERS, homework::total),
            get("/#/assignments/#/preview", STAFF, homework::preview),
            get(
                "/#/assignments/#/preview/standing",
                STAFF,
                request -> TaskStatuses.refreshPreview(course, request)),
            get("/#/assignments/#/scores.csv", STAFF, gradebook::assignmentAsCsv),
            get("/#/assignments/#/similar", STAFF, similar::show),
            get("/#/assignments/#/mistakes/#", STAFF, mistakes::show),
            get("/#/assignments/#/learners/#", STAFF, sheet::show),
            post("/#/assignments/#/learners/#/extension", INSTRUCTORS, locked(sheet::save)),
            post("/#/assignments/#/learners/#/marks", STAFF, locked(sheet::save)),
            get("/#/assignments/#/learners/#/answers/#", STAFF, sheet::open),
            post("/#/assignments/#/regrade", INSTRUCTORS, regrades::start),
            get("/#/regrades/#", INSTRUCTORS, regrades::show),
            post("/#/regrades/#/apply", INSTRUCTORS, locked(regrades::apply)),
            post("/#/regrades/#/discard", INSTRUCTORS, regrades::discard));
    return Stream.of(
            general,
            ofForm(new AssignmentForm(catalogue)),
            ofMarking(catalogue, store),
            ofExams(exams),
            ofLms(new LmsPage(store.lti())))
        .flatMap(List::stream)
        .toList();
  }

  private static List<ClassRoute> ofForm(AssignmentForm form) {
    return List.of(
        get("/#/assignments/new", INSTRUCTORS, request -> form.of(request).blank(request)),
        post("/#/assignments/new", INSTRUCTORS, request -> form.of(request).create(request)),
        get("/#/assignments/#/edit", INSTRUCTORS, request -> form.of(request).filled(request)),
        post(
            "/#/assignments/#/edit",
            INSTRUCTORS,
            locked(request -> form.of(request).update(request))),
        post("/#/assignments/#/delete", INSTRUCTORS, locked(form::delete)));
  }

  private static List<ClassRoute> ofMarking(TaskCatalogue catalogue, Store store) {
    MarkingOverview marks = new MarkingOverview(catalogue);
    RubricForm rubrics = new RubricForm(catalogue);
    MarkingPage marking = new MarkingPage(catalogue, store);
    LearnerMarks ownMarks = new LearnerMarks(catalogue, store.answers());
    SecondLookPages secondLooks = new SecondLookPages(catalogue);
    return List.of(
        get("/#/assignments/#/marking", STAFF, marks::show),
        post("/#/assignments/#/marking/release", INSTRUCTORS, marks::release),
        get("/#/assignments/#/marking/#/rubric", INSTRUCTORS, rubrics::show),
        post("/#/assignments/#/marking/#/rubric", INSTRUCTORS, rubrics::save),
        get("/#/assignments/#/marking/#", STAFF, marking::start),
        get("/#/assignments/#/marking/#/answers/#", STAFF, marking::show),
        post("/#/assignments/#/marking/#/answers/#", STAFF, marking::save),
        get("/#/assignments/#/marks", MEMBERS, ownMarks::show),
        post("/#/assignments/#/marks/#/second-look", MEMBERS, ownMarks::ask),
        get("/#/second-looks", STAFF, secondLooks::show),
        post("/#/second-looks/#", STAFF, secondLooks::reply));
  }

  private static List<ClassRoute> ofLms(LmsPage lms) {
    return List.of(
        get("/#/lms", INSTRUCTORS, lms::show),
        post("/#/lms", INSTRUCTORS, lms::act),
        post("/#/assignments/#/lms-column", INSTRUCTORS, lms::addColumn));
  }

  private static List<ClassRoute> ofExams(ExamPages exams) {
    return List.of(
        post("/#/assignments/#/start", LEARNERS, exams::start),
        post("/#/assignments/#/draft", LEARNERS, exams::saveDraft),
        get("/#/assignments/#/clock", LEARNERS, exams::showClock),
        post("/#/assignments/#/finish", LEARNERS, exams::finish),
        get("/#/assignments/#/live", STAFF, LiveExamPage::show),
        post("/#/assignments/#/time", INSTRUCTORS, LiveExamPage::addTime),
        post("/#/assignments/#/release", INSTRUCTORS, locked(LiveExamPage::release)));
  }

  private static ClassRoute get(String pattern, Set<Seat> seats, ClassPage page) {
    return new ClassRoute("GET", pattern, seats, page);
  }

  private static ClassRoute post(String pattern, Set<Seat> seats, ClassPage page) {
    return new ClassRoute("POST", pattern, seats, page);
  }

  /** An LMS's instructor has rights only in the classes of its courses, so they make no others. */
  private static ClassPage forSiteInstructors(ClassPage page) {
    return request -> {
      Visitor.of(request.http()).require(Role.INSTRUCTOR);
      return page.handle(request);
    };
  }

  private static ClassPage locked(ClassPage page) {
    return request -> request.locked(page);
  }

  private static ClassPage bySeat(ClassPage staff, ClassPage learners) {
    return request -> (request.staff() ? staff : learners).handle(request);
  }
}

package org.lectern.web.teach;

import java.util.List;
import java.util.Set;
import org.lectern.grader.course.Course;
import org.lectern.web.learn.exercise.ExerciseCards;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member.Seat;
import org.lectern.web.teach.assignment.AssignmentForm;
import org.lectern.web.teach.assignment.HomeworkPages;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.assignment.TaskStatuses;
import org.lectern.web.teach.gradebook.GradebookPages;
import org.lectern.web.teach.gradebook.LearnerSheet;
import org.lectern.web.teach.insight.InsightsPage;
import org.lectern.web.teach.insight.MistakesPage;
import org.lectern.web.teach.people.ClassList;
import org.lectern.web.teach.people.ClassSettings;
import org.lectern.web.teach.people.LearnerList;
import org.lectern.web.teach.people.RosterImport;
import org.lectern.web.teach.regrade.RegradePages;
import org.lectern.web.teach.route.ClassRoute;
import org.lectern.web.teach.route.ClassRoute.ClassPage;

/** Every address under {@code /classes}, and who in the class may use it. All need an account. */
public final class ClassRoutes {
  private static final Set<Seat> NO_CLASS = Set.of();
  private static final Set<Seat> LEARNERS = Set.of(Seat.LEARNER);
  private static final Set<Seat> MEMBERS = Set.of(Seat.LEARNER, Seat.INSTRUCTOR);
  private static final Set<Seat> INSTRUCTORS = Set.of(Seat.INSTRUCTOR);

  private ClassRoutes() {}

  public static List<ClassRoute> all(
      Course course, Store store, ExerciseCards exercises, QuestionCards questions) {
    TaskCatalogue catalogue = new TaskCatalogue(course);
    ClassSettings settings = new ClassSettings(store.accounts());
    AssignmentForm form = new AssignmentForm(catalogue);
    HomeworkPages homework = new HomeworkPages(catalogue, store.answers(), exercises, questions);
    GradebookPages gradebook = new GradebookPages(catalogue);
    LearnerSheet sheet = new LearnerSheet(catalogue, store);
    MistakesPage mistakes = new MistakesPage(catalogue, store.answers());
    RegradePages regrades = new RegradePages(catalogue, store.answers());
    return List.of(
        get("", NO_CLASS, ClassList::show),
        post("", NO_CLASS, ClassList::create),
        get("/join", NO_CLASS, ClassList::offer),
        post("/join", NO_CLASS, ClassList::join),
        get("/standing", NO_CLASS, request -> TaskStatuses.refresh(course, request)),
        get("/#", MEMBERS, bySeat(gradebook::overview, homework::list)),
        get("/#/learners", INSTRUCTORS, LearnerList::show),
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
        post("/#/delete", INSTRUCTORS, settings::delete),
        get("/#/gradebook", INSTRUCTORS, gradebook::book),
        get("/#/gradebook.csv", INSTRUCTORS, gradebook::bookAsCsv),
        get("/#/insights", INSTRUCTORS, new InsightsPage(catalogue)::show),
        get("/#/assignments/new", INSTRUCTORS, form::blank),
        post("/#/assignments/new", INSTRUCTORS, form::create),
        get("/#/assignments/#", MEMBERS, bySeat(gradebook::assignment, homework::work)),
        get("/#/assignments/#/total", LEARNERS, homework::total),
        get("/#/assignments/#/edit", INSTRUCTORS, form::filled),
        post("/#/assignments/#/edit", INSTRUCTORS, locked(form::update)),
        post("/#/assignments/#/delete", INSTRUCTORS, form::delete),
        get("/#/assignments/#/scores.csv", INSTRUCTORS, gradebook::assignmentAsCsv),
        get("/#/assignments/#/mistakes/#", INSTRUCTORS, mistakes::show),
        get("/#/assignments/#/learners/#", INSTRUCTORS, sheet::show),
        post("/#/assignments/#/learners/#/extension", INSTRUCTORS, locked(sheet::save)),
        post("/#/assignments/#/learners/#/marks", INSTRUCTORS, locked(sheet::save)),
        get("/#/assignments/#/learners/#/answers/#", INSTRUCTORS, sheet::open),
        post("/#/assignments/#/regrade", INSTRUCTORS, regrades::start),
        get("/#/regrades/#", INSTRUCTORS, regrades::show),
        post("/#/regrades/#/apply", INSTRUCTORS, regrades::apply),
        post("/#/regrades/#/discard", INSTRUCTORS, regrades::discard));
  }

  private static ClassRoute get(String pattern, Set<Seat> seats, ClassPage page) {
    return new ClassRoute("GET", pattern, seats, page);
  }

  private static ClassRoute post(String pattern, Set<Seat> seats, ClassPage page) {
    return new ClassRoute("POST", pattern, seats, page);
  }

  private static ClassPage locked(ClassPage page) {
    return request -> request.locked(page);
  }

  private static ClassPage bySeat(ClassPage instructors, ClassPage learners) {
    return request -> (request.teaches() ? instructors : learners).handle(request);
  }
}

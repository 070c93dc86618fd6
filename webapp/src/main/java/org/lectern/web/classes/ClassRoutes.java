package org.lectern.web.classes;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lectern.grader.course.Course;
import org.lectern.web.classes.assignment.AssignmentForm;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.classes.assignment.Homework;
import org.lectern.web.classes.assignment.Standings;
import org.lectern.web.classes.gradebook.Scores;
import org.lectern.web.classes.gradebook.Sheet;
import org.lectern.web.classes.insight.Insights;
import org.lectern.web.classes.insight.Mistakes;
import org.lectern.web.classes.people.ClassList;
import org.lectern.web.classes.people.LearnerList;
import org.lectern.web.classes.people.RosterImport;
import org.lectern.web.classes.people.Settings;
import org.lectern.web.classes.regrade.RegradePages;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.classes.route.Route;
import org.lectern.web.exercise.ExerciseCards;
import org.lectern.web.question.QuestionCards;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member.Seat;

/** Every address under {@code /classes}, and who in the class may use it. All need an account. */
public final class ClassRoutes {
  private static final Set<Seat> NO_CLASS = Set.of();
  private static final Set<Seat> LEARNERS = Set.of(Seat.LEARNER);
  private static final Set<Seat> MEMBERS = Set.of(Seat.LEARNER, Seat.INSTRUCTOR);
  private static final Set<Seat> INSTRUCTORS = Set.of(Seat.INSTRUCTOR);

  private ClassRoutes() {}

  public static List<Route> all(
      Course course, Store store, ExerciseCards exercises, QuestionCards questions) {
    Catalogue catalogue = new Catalogue(course);
    Settings settings = new Settings(store.accounts());
    AssignmentForm form = new AssignmentForm(catalogue);
    Homework homework = new Homework(catalogue, store.answers(), exercises, questions);
    Scores scores = new Scores(catalogue);
    Sheet sheet = new Sheet(catalogue, store);
    Mistakes mistakes = new Mistakes(catalogue, store.answers());
    RegradePages regrades = new RegradePages(catalogue, store.answers());
    return List.of(
        get("", NO_CLASS, ClassList::show),
        post("", NO_CLASS, ClassList::create),
        get("/join", NO_CLASS, ClassList::offer),
        post("/join", NO_CLASS, ClassList::join),
        get("/standing", NO_CLASS, Standings::refresh),
        get("/#", MEMBERS, bySeat(scores::overview, homework::list)),
        get("/#/learners", INSTRUCTORS, LearnerList::show),
        post("/#/learners/#/remove", INSTRUCTORS, LearnerList::remove),
        post("/#/learners/#/unmatch", INSTRUCTORS, LearnerList::unmatch),
        post("/#/roster/confirm", INSTRUCTORS, LearnerList::confirm),
        post("/#/code/renew", INSTRUCTORS, inTurn(LearnerList::renewCode)),
        post("/#/code/close", INSTRUCTORS, LearnerList::closeJoining),
        post("/#/roster", INSTRUCTORS, RosterImport::preview),
        post("/#/roster/import", INSTRUCTORS, RosterImport::confirm),
        get("/#/settings", INSTRUCTORS, settings::show),
        post("/#/settings", INSTRUCTORS, inTurn(settings::save)),
        post("/#/instructors", INSTRUCTORS, settings::addInstructor),
        post("/#/instructors/#/remove", INSTRUCTORS, settings::removeInstructor),
        post("/#/delete", INSTRUCTORS, settings::delete),
        get("/#/gradebook", INSTRUCTORS, scores::book),
        get("/#/gradebook.csv", INSTRUCTORS, scores::bookAsCsv),
        get("/#/insights", INSTRUCTORS, new Insights(catalogue)::show),
        get("/#/assignments/new", INSTRUCTORS, form::blank),
        post("/#/assignments/new", INSTRUCTORS, form::create),
        get("/#/assignments/#", MEMBERS, bySeat(scores::assignment, homework::work)),
        get("/#/assignments/#/total", LEARNERS, homework::total),
        get("/#/assignments/#/edit", INSTRUCTORS, form::filled),
        post("/#/assignments/#/edit", INSTRUCTORS, inTurn(form::update)),
        post("/#/assignments/#/delete", INSTRUCTORS, form::delete),
        get("/#/assignments/#/scores.csv", INSTRUCTORS, scores::assignmentAsCsv),
        get("/#/assignments/#/mistakes/#", INSTRUCTORS, mistakes::show),
        get("/#/assignments/#/learners/#", INSTRUCTORS, sheet::show),
        post("/#/assignments/#/learners/#/extension", INSTRUCTORS, inTurn(sheet::save)),
        post("/#/assignments/#/learners/#/marks", INSTRUCTORS, inTurn(sheet::save)),
        get("/#/assignments/#/learners/#/answers/#", INSTRUCTORS, sheet::open),
        post("/#/assignments/#/regrade", INSTRUCTORS, regrades::start),
        get("/#/regrades/#", INSTRUCTORS, regrades::show),
        post("/#/regrades/#/apply", INSTRUCTORS, regrades::apply),
        post("/#/regrades/#/discard", INSTRUCTORS, regrades::discard));
  }

  private static Route get(String pattern, Set<Seat> seats, Function<Call, Reply> page) {
    return new Route("GET", pattern, seats, page);
  }

  private static Route post(String pattern, Set<Seat> seats, Function<Call, Reply> page) {
    return new Route("POST", pattern, seats, page);
  }

  private static Function<Call, Reply> inTurn(Function<Call, Reply> page) {
    return call -> call.inTurn(page);
  }

  private static Function<Call, Reply> bySeat(
      Function<Call, Reply> instructors, Function<Call, Reply> learners) {
    return call -> (call.teaches() ? instructors : learners).apply(call);
  }
}

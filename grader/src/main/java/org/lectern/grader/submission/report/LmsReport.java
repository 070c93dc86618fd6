package org.lectern.grader.submission.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.GradeSheet;
import org.lectern.grader.text.GradeSheet.Person;
import org.lectern.grader.text.Lms;

/**
 * The learners' totals as one column for an LMS to import.
 *
 * @param download whether the work came from its download. A plain folder's name is a username.
 */
public record LmsReport(
    Lms lms, boolean download, GradeSheet.Column column, @Nullable BrightspaceNames names) {

  /** {@code warn} is told of each learner who needs a grade by hand. */
  public String csv(Map<DownloadedLearner, Scorecard> cards, Consumer<String> warn) {
    List<GradeSheet.Row> rows = new ArrayList<>();
    cards.forEach(
        (learner, card) -> {
          Optional<Person> person = person(learner);
          String start =
              "Enter the grade of "
                  + VerdictText.oneLine((learner.name() + " " + learner.id()))
                  + " by hand: ";
          BigDecimal points =
              card.score()
                  .multiply(column.possible())
                  .divide(BigDecimal.valueOf(card.entries().size()), 2, RoundingMode.HALF_UP);
          if (!card.entries().stream().allMatch(Scorecard.Entry::judged)) {
            warn.accept(start + "an answer could not be judged.");
          } else if (person.isEmpty()
              || (names != null
                  && cards.keySet().stream()
                          .filter(other -> other.name().equals(learner.name()))
                          .count()
                      > 1)) {
            warn.accept(
                start
                    + "it is "
                    + points.stripTrailingZeros().toPlainString()
                    + ", but "
                    + lms.title()
                    + " could not tell whose.");
          } else {
            rows.add(
                new GradeSheet.Row(
                    person.get(), List.of(Optional.of(points)), ScorecardCsv.feedback(card)));
          }
        });
    return new GradeSheet(List.of(column), rows).csv(lms);
  }

  private Optional<Person> person(DownloadedLearner learner) {
    String name = learner.name();
    if (names != null) {
      return names.find(name);
    } else if (!download) {
      return Optional.of(new Person(name, "", "", name, "", ""));
    } else if (lms == Lms.BLACKBOARD) {
      return Optional.of(new Person(name, "", "", learner.id(), "", ""))
          .filter(person -> person.knownTo(lms));
    }
    return Optional.of(new Person(name, learner.id(), "", "", "", ""))
        .filter(person -> person.lmsId().matches("\\d+"));
  }
}

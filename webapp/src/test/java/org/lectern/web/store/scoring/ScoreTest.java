package org.lectern.web.store.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.verdict.Status.CORRECT;
import static org.lectern.grader.verdict.Status.INCORRECT;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.verdict.Status;

class ScoreTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Points TEN = new Points(1000);
  private static final String ON_TIME = "2027-03-20T12:00+01:00";

  /** Due on the evening before the clocks go forward. */
  private static AssignmentTerms terms(int attempts) {
    return new AssignmentTerms(
        BERLIN, at("2027-03-01T09:00+01:00"), at("2027-03-27T23:59+01:00"), 2, 25, attempts, null);
  }

  private static Instant at(String time) {
    return OffsetDateTime.parse(time).toInstant();
  }

  private static Score score(AssignmentTerms terms, Attempt... attempts) {
    return Score.of(terms, TEN, List.of(attempts), ScoreOverride.NONE);
  }

  private static Attempt right(long id, String time) {
    return new Attempt(id, at(time), CORRECT, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-01T08:59:59.999+01:00, 0, BEFORE_OPENING",
    "2027-03-01T09:00+01:00, 10, COUNTS",
    "2027-03-27T23:59:59.999+01:00, 10, COUNTS",
    "2027-03-28T00:00+01:00, 7.5, COUNTS",
    "2027-03-28T23:59:59.999+02:00, 7.5, COUNTS",
    "2027-03-29T00:00+02:00, 5, COUNTS",
    "2027-03-29T23:59:59.999+02:00, 5, COUNTS",
    "2027-03-30T00:00+02:00, 0, TOO_LATE"
  })
  void aLateDayEndsByTheClassesClocksWhenTheyGoForward(
      String arrival, String points, Score.Standing standing) {
    Score score = score(terms(0), right(1, arrival));
    assertThat(score.points()).hasToString(points);
    assertThat(score.entries().get(0).standing()).isEqualTo(standing);
  }

  @Test
  void aLateDayHasTwentyFiveHoursWhenTheClocksGoBack() {
    AssignmentTerms autumn =
        new AssignmentTerms(BERLIN, Instant.EPOCH, at("2027-10-30T23:59+02:00"), 1, 10, 0, null);
    assertThat(score(autumn, right(1, "2027-10-31T23:59:30+01:00")).points()).hasToString("9");
    assertThat(score(autumn, right(1, "2027-11-01T00:00+01:00")).points()).hasToString("0");
  }

  @Test
  void aLateRightAnswerCountsOnlyIfItIsWorthMoreThanWhatCameOnTime() {
    Attempt late = right(2, "2027-03-29T12:00+02:00");
    Score kept = score(terms(0), new Attempt(1, at(ON_TIME), INCORRECT, 2 / 3.0), late);
    assertThat(kept.points()).hasToString("6.67");
    assertThat(kept.late()).isFalse();
    Score bettered = score(terms(0), new Attempt(1, at(ON_TIME), INCORRECT, 1 / 3.0), late);
    assertThat(bettered.points()).hasToString("5");
    assertThat(bettered.late()).isTrue();
  }

  @Test
  void aPenaltyTakesNoMoreThanEverything() {
    AssignmentTerms harsh = new AssignmentTerms(BERLIN, Instant.EPOCH, at(ON_TIME), 3, 60, 0, null);
    assertThat(score(harsh, right(1, "2027-03-22T11:00+01:00")).points()).isEqualTo(Points.ZERO);
  }

  @ParameterizedTest
  @CsvSource({"INCORRECT, 0", "LIMIT, 0", "INVALID, 10", "UNSUPPORTED, 10", "ERROR, 10"})
  void onlyAJudgedAnswerUsesAnAttempt(Status first, String points) {
    Score score = score(terms(1), right(2, ON_TIME), new Attempt(1, at(ON_TIME), first, 0));
    assertThat(score.points()).hasToString(points);
    assertThat(score.used()).isEqualTo(1);
  }

  @Test
  void anExtensionMakesALateAnswerCountButNeverShortensTheTime() {
    Attempt late = right(1, "2027-04-02T12:00+02:00");
    AssignmentTerms longer = terms(0).with(new Extension(at("2027-04-01T23:59+02:00"), 0));
    assertThat(score(terms(0), late).points()).hasToString("0");
    assertThat(score(longer, late).points()).hasToString("7.5");
    assertThat(terms(0).with(new Extension(at(ON_TIME), 2))).isEqualTo(terms(0));
  }

  @Test
  void anOverrideReplacesTheEarnedPointsEvenWithZero() {
    Score score =
        Score.of(terms(0), TEN, List.of(right(1, ON_TIME)), new ScoreOverride(Points.ZERO, ""));
    assertThat(score.earned()).isEqualTo(TEN);
    assertThat(score.points()).isEqualTo(Points.ZERO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2|2", "2,50|2.5", ".25|0.25", "1000|1000", "1000.01|", "-1|", "1e2|", "1,000|"})
  void pointsAreReadAsPeopleTypeThem(String typed, String read) {
    assertThat(Points.parse(typed).map(Points::toString).orElse(null)).isEqualTo(read);
  }
}

package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.kind.Judge;

class WrongAnswerHintsTest {
  private static final String IDLE = "SELECT name FROM boats %s trips ON boat_id = id WHERE %s";
  private static final String COUNTS =
      "SELECT name, COUNT(%s) FROM boats %s trips ON boat_id = id %s booked > 25 GROUP BY id";

  private static final Judge IDLE_BOATS =
      Ferries.exercise(
          IDLE.formatted("LEFT JOIN", "day IS NULL"),
          new WrongAnswer(
              "inner",
              "-- Use LEFT JOIN.\n" + IDLE.formatted("JOIN", "day IS NULL;"),
              "Use LEFT JOIN."));
  private static final Judge BUSY_TRIPS =
      Ferries.exercise(
          COUNTS.formatted("day", "LEFT JOIN", "AND"),
          new WrongAnswer(
              "late", COUNTS.formatted("day", "LEFT JOIN", "WHERE"), "WHERE drops the rows."));

  @Test
  void theForeseenCodeGetsItsHintAsFact() {
    assertThat(IDLE_BOATS.grade(IDLE.formatted("\n join", "day is null")).advice())
        .isEqualTo("Use LEFT JOIN.");
  }

  @Test
  void aDiagnosisOfTheAnswerTakesThePlaceOfAHint() {
    assertThat(IDLE_BOATS.grade(IDLE.formatted("LEFT JOIN", "day = NULL")).advice())
        .endsWith("Write day IS NULL.");
    assertThat(BUSY_TRIPS.grade(COUNTS.formatted("day", "JOIN", "AND")).advice())
        .startsWith("An inner join drops")
        .doesNotContain("WHERE");
  }

  @Test
  void aHintNeitherAsksForWhatTheAnswerHasNorBlamesWhatItLacks() {
    assertThat(IDLE_BOATS.grade(IDLE.formatted("LEFT JOIN", "id IS NULL")).advice())
        .doesNotContain("LEFT JOIN");
    assertThat(BUSY_TRIPS.grade(COUNTS.formatted("*", "JOIN", "AND")).advice())
        .doesNotContain("WHERE");
  }

  @Test
  void otherCodeThatBehavesTheSameGetsTheHintAsAPossibility() {
    assertThat(IDLE_BOATS.grade(IDLE.formatted("JOIN", "id IS NULL")).advice())
        .endsWith("may or may not fit your code: \"Use LEFT JOIN.\"");
    assertThat(IDLE_BOATS.grade(IDLE.formatted("JOIN", "fare IS NULL")).advice())
        .doesNotContain("Use LEFT JOIN.");
  }
}

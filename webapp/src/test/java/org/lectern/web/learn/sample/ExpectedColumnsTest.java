package org.lectern.web.learn.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.grader.verdict.Table;

class ExpectedColumnsTest {
  private static final Table RESULT =
      new Table(
          "",
          List.of("prénom", "SUM(km)", "held", "phone", "note"),
          List.of(
              Arrays.asList("Asha", "-2.5", "2025-03-01", "0113", null),
              Arrays.asList("7", null, "2025-04-01", "1130", null)));

  @Test
  void aHeadingThatWouldGiveTheSolutionAwayIsLeftOut() {
    assertThat(ExpectedColumns.of(RESULT, false).columns())
        .map(ExpectedColumns.Column::name)
        .containsExactly("prénom", "", "held", "phone", "note");
  }

  @Test
  void aHeadingThatAnAnswerMustHaveIsShown() {
    assertThat(ExpectedColumns.of(RESULT, true).columns().get(1).name()).isEqualTo("SUM(km)");
  }

  @Test
  void aColumnIsOfTheSortThatAllItsValuesAre() {
    assertThat(ExpectedColumns.of(RESULT, false).columns())
        .map(ExpectedColumns.Column::sort)
        .containsExactly("text", "number", "date", "text", "");
  }
}

package org.lectern.grader.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  private static Session sample;

  @BeforeAll
  static void loadSample() throws IOException {
    sample = Session.inMemory("sample");
    sample.run(CaseFile.sample());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.lectern.grader.mysql.CaseFile#all")
  void printsWhatMySqlPrints(CaseFile.Case each) {
    try (Session session = sample.storedCopy()) {
      for (CaseFile.Step step : each.steps()) {
        assertThat(Transcript.of(session, step.sql())).as(step.sql()).isEqualTo(step.printed());
      }
    }
  }
}

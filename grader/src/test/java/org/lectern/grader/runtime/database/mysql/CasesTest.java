package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  private static MySqlSession sample;

  @BeforeAll
  static void loadSample() throws IOException {
    sample = MySqlSession.inMemory("sample");
    sample.run(CaseFile.sample());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.lectern.grader.runtime.database.mysql.CaseFile#all")
  void printsWhatMySqlPrints(CaseFile.Case each) {
    try (MySqlSession session = sample.storedCopy()) {
      for (CaseFile.Step step : each.steps()) {
        assertThat(Transcript.of(session, step.sql())).as(step.sql()).isEqualTo(step.printed());
      }
    }
  }
}

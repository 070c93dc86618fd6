package org.lectern.grader.runtime.database.mysql;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

class CasesTest {
  private static final Map<ServerVariant, MySqlSession> SAMPLES = new HashMap<>();

  @BeforeAll
  static void loadSample() throws IOException {
    for (ServerVariant variant : ServerVariant.values()) {
      SAMPLES.put(variant, MySqlSession.inMemory(variant, "sample"));
      SAMPLES.get(variant).run(CaseFile.sample());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.lectern.grader.runtime.database.mysql.CaseFile#all")
  void printsWhatMySqlPrints(CaseFile.Case each) {
    try (MySqlSession session = SAMPLES.get(each.variant()).storedCopy()) {
      SoftAssertions softly = new SoftAssertions();
      for (CaseFile.Step step : each.steps()) {
        softly
            .assertThat(Transcript.of(session, step.sql()))
            .as("%s", step.sql())
            .isEqualTo(step.printed());
      }
      softly.assertAll();
    }
  }
}

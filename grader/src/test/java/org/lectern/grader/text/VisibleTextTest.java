package org.lectern.grader.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

class VisibleTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000", "0008", "000D", "001B", "007F", "009B", "00AD", "061C", "200B", "200D", "200F",
        "2028", "202E", "2066", "3164", "D800", "FE0F", "FEFF", "FFFF", "E0041"
      })
  void aHiddenCharacterIsShownByItsNumber(String number) {
    String text = "a" + Character.toString(Integer.parseInt(number, 16)) + "b";

    assertThat(VisibleText.of(text)).isEqualTo("a<U+" + number + ">b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a\tb\nc", "Zoë 木 שלום", "می\u200Cروم", "👩\u200D💻 ❤\uFE0F 1\uFE0F\u20E3"})
  void ordinaryWritingStays(String text) {
    assertThat(VisibleText.of(text)).isEqualTo(text);
  }

  @Test
  void everyTextOfAVerdictIsVisibleButItsSourceStillRuns() {
    String raw = "\033[2J";
    Verdict verdict =
        new Verdict(
            Status.INCORRECT,
            0,
            raw,
            new Counterexample(raw, raw, List.of(), List.of()),
            raw,
            null,
            List.of(new TestResult(raw, false, raw)));

    String shown = "<U+001B>[2J";
    assertThat(verdict.feedback().split("\n\n")).containsExactly(shown, shown, shown);
    assertThat(verdict.tests().get(0).name() + verdict.tests().get(0).message())
        .isEqualTo(shown + shown);
    assertThat(verdict.counterexample().source()).isEqualTo(raw);
  }

  @Test
  void soIsATextThatWasStoredRaw() {
    Failure stored = new Gson().fromJson("{\"message\": \"a\\u0007\\r\\nb\"}", Failure.class);

    assertThat(stored.message()).isEqualTo("a<U+0007>\nb");
  }
}

package org.lectern.grader.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({"nmae,name", "HEIGHT,height", "heigth,height", "weigh,weight", "colour,"})
  void offersOnlyANearName(String typed, String nearest) {
    assertThat(Spelling.nearest(typed, List.of("name", "height", "weight")))
        .isEqualTo(Optional.ofNullable(nearest));
  }
}

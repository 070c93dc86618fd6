package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedYamlTest {
  @ParameterizedTest
  @ValueSource(chars = {'\u00A0', '\u202F', '\u3000'})
  void aPastedSpaceIndentsAndFollowsAColonOrADash(char space) {
    YamlFields fields =
        YamlFields.parse(
            "title:_A_b\nlines:\n__-_one".replace('_', space), new FileLocation(Path.of("a"), 1));

    assertThat(fields.text("title")).isEqualTo("A" + space + "b");
    assertThat(fields.texts("lines")).containsExactly("one");
  }
}

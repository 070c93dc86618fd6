package org.lectern.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PassageTest {
  @Test
  void indentedLinesAreCodeAndKeepTheirAlignment() {
    assertThat(Passage.split("Line 2:\n  return m;\n         ^\n\nDeclare it.\n"))
        .containsExactly(
            new Passage("Line 2:", false),
            new Passage("return m;\n       ^", true),
            new Passage("Declare it.", false));
  }
}

package org.lectern.web.learn.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextPassageTest {
  @Test
  void indentedLinesAreCodeAndKeepTheirAlignment() {
    assertThat(TextPassage.split("Line 2:\n  return m;\n         ^\n\nDeclare it.\n"))
        .containsExactly(
            new TextPassage("Line 2:", false),
            new TextPassage("return m;\n       ^", true),
            new TextPassage("Declare it.", false));
  }
}

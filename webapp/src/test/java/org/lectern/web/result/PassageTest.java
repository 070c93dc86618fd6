package org.lectern.web.result;

class PassageTest {
  @Test
  void indentedLinesAreCodeAndKeepTheirAlignment() {
    assertThat(Passage.split("Line 2:\n  return m;\n         ^\n\nDeclare it.\n"))
        .containsExactly(new Passage("Line 2:", false), new Passage("return m;\n       ^", true), new Passage("Declare it.", false));
  }
}

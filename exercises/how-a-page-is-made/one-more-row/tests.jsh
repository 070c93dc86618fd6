String html() { return printed().replaceAll("\\s*(<[^>]*>)\\s*", "$1"); }

@Test @DisplayName("The table still has its tags and its first row")
void kept() {
  assertTrue(html().startsWith("<table><tr><td>The Ninth Ferry</td><td>8.99</td></tr>"), "The first two lines have changed.");
  assertTrue(html().endsWith("</table>"), "The table is not closed.");
}

@Test @DisplayName("The new row holds the title and the price")
void row() {
  String added = html().replaceFirst("^.*?</tr>", "").replace("</table>", "");
  assertTrue(
      added.matches("(?i:<tr><td>)Salt &(amp|AMP|#38|#[xX]26); Smoke(?i:</td><td>)14\\.00(?i:</td></tr>)"),
      added.isEmpty() ? "There is no new row yet." : "Your row is \"" + added + "\".");
}

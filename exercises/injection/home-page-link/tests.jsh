@Test @DisplayName("1. An address on the web is used")
void web() throws IOException {
  assertEquals("<a href=\"https://ada.example/\">ada</a>", link("ada", "https://ada.example/"));
  assertEquals("<a href=\"http://sam.example\">sam</a>", link("sam", "http://sam.example"));
}

@Test @DisplayName("2. Anything else leads to the member's page")
void other() throws IOException {
  for (String site : List.of("", "javascript:go()", " JavaScript:go()", "javascript:go('https://')", "data:text/html,hi", "httpx:1")) {
    assertEquals("<a href=\"/member?name=sam\">sam</a>", link("sam", site));
  }
}

@Test @DisplayName("3. The name stays in its place")
void name() throws IOException {
  assertEquals("<a href=\"/member?name=Pip%26%3CPod%3E\">Pip&amp;&lt;Pod&gt;</a>", link("Pip&<Pod>", ""));
}

@Test @DisplayName("3. The address stays in its place")
void address() throws IOException {
  assertEquals("<a href=\"https://a.example/&quot;onclick=&quot;go()\">ada</a>", link("ada", "https://a.example/\"onclick=\"go()"));
}

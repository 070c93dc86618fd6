@Test @DisplayName("1. An address on the web is used")
void web() throws IOException {
  assertEquals("<a href=\"https://ada.example/\">ada</a>", link("ada", "https://ada.example/"));
  assertEquals("<a href=\"http://sam.example\">sam</a>", link("sam", "http://sam.example"));
}

@Test @DisplayName("2. Anything else leads to the member's page")
void other() throws IOException {
  for (String site : List.of("", "javascript:go()", " JavaScript:go()", "javascript:go('https://')", "data:text/html,hi", "httpx:1", "http:x", "https:/x", "//evil.example", "ftp://a.example")) {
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

@Test @DisplayName("3. The name is escaped beside an address on the web too")
void nameBesideAddress() throws IOException {
  assertEquals("<a href=\"https://a.example/?x=1&amp;Y=2\">&lt;b&gt;O&#39;Hara&quot;</a>", link("<b>O'Hara\"", "https://a.example/?x=1&Y=2"));
}

@Test @DisplayName("3. Any name reaches the member's page")
void anyName() throws IOException {
  String name = "Zoë + Al #1 100%";
  String query = link(name, "").split("\"")[1].replace("/member?name=", "");
  assertTrue(query.matches("[\\w%+.*-]+") && URLDecoder.decode(query, "UTF-8").equals(name),
      "The name " + name + " is in the address as " + query + ".");
}

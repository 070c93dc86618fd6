Map<String, String> sorted(Map<String, String> map) { return new TreeMap<>(map); }

@Test @DisplayName("1. shelf=crime&page=2")
void two() { assertEquals(sorted(Map.of("shelf", "crime", "page", "2")), sorted(parameters("shelf=crime&page=2"))); }

@Test @DisplayName("1. id=7")
void one() { assertEquals(Map.of("id", "7"), parameters("id=7")); }

@Test @DisplayName("2. q=&page=2")
void empty() { assertEquals(sorted(Map.of("q", "", "page", "2")), sorted(parameters("q=&page=2"))); }

@Test @DisplayName("3. page=2&page=9&q=fens")
void repeated() { assertEquals(sorted(Map.of("page", "2", "q", "fens")), sorted(parameters("page=2&page=9&q=fens"))); }

@Test @DisplayName("1. Other punctuation is part of a name or a value")
void punctuation() {
  assertEquals(sorted(Map.of("sort-by", "a,b;c", "go.to_2", "/x?y:z")), sorted(parameters("sort-by=a,b;c&go.to_2=/x?y:z")));
}

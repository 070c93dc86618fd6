Map<String, Integer> catalogue() { return new HashMap<>(Map.of("Atlas", 1200, "Diary", 450, "Poems", 700)); }

int costOf(String... titles) { return total(new ArrayList<>(List.of(titles)), catalogue()); }

@Test @DisplayName("1. An atlas at 1200 and a diary at 450 cost 1650")
void two() { assertEquals(1650, costOf("Atlas", "Diary")); }

@Test @DisplayName("1. Two copies at 700 cost 1400")
void repeated() { assertEquals(1400, costOf("Poems", "Poems")); }

@Test @DisplayName("1. An empty basket costs 0")
void empty() { assertEquals(0, costOf()); }

@Test @DisplayName("2. A title with no price, then a diary at 450, cost 450")
void missing() { assertEquals(450, costOf("Moon Gardens", "Diary")); }

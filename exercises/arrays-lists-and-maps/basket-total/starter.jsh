int total(List<String> basket, Map<String, Integer> prices) {
  return 0;
}

Map<String, Integer> sample = Map.of("Atlas", 1200, "Diary", 450);
System.out.println(total(List.of("Atlas", "Diary", "Atlas"), sample));

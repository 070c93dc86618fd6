List<String> regulars(List<String> orders) {
  return new ArrayList<>();
}

System.out.println(
    regulars(List.of("sam", "hana", "rosa", "sam", "hana", "sam")));

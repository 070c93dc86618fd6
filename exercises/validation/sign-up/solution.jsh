List<String> badFields(Map<String, String> form) {
  List<String> bad = new ArrayList<>();
  if (!form.getOrDefault("name", "").strip().matches("[a-z]{3,12}")) {
    bad.add("name");
  }
  String age = form.getOrDefault("age", "").strip();
  if (!age.matches("\\d{1,3}")
      || Integer.parseInt(age) < 13
      || Integer.parseInt(age) > 120) {
    bad.add("age");
  }
  if (!List.of("free", "paid").contains(form.getOrDefault("plan", ""))) {
    bad.add("plan");
  }
  return bad;
}

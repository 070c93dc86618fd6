// With else if, checking stops at the first bad field. Test each field in an if of its own.
List<String> badFields(Map<String, String> form) {
  List<String> bad = new ArrayList<>();
  String age = form.getOrDefault("age", "").strip();
  if (!form.getOrDefault("name", "").strip().matches("[a-z]{3,12}")) {
    bad.add("name");
  } else if (!age.matches("\\d{1,3}") || Integer.parseInt(age) < 13 || Integer.parseInt(age) > 120) {
    bad.add("age");
  } else if (!form.getOrDefault("plan", "").matches("free|paid")) {
    bad.add("plan");
  }
  return bad;
}

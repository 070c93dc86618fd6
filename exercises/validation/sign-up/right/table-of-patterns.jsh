List<String> badFields(Map<String, String> form) {
  Map<String, String> rules = new LinkedHashMap<>();
  rules.put("name", " *[a-z]{3,12} *");
  rules.put("age", " *(0?(1[3-9]|[2-9]\\d)|1[01]\\d|120) *");
  rules.put("plan", "free|paid");
  List<String> bad = new ArrayList<>();
  for (String field : rules.keySet()) {
    String value = form.get(field);
    if (value == null || !value.matches(rules.get(field))) { bad.add(field); }
  }
  return bad;
}

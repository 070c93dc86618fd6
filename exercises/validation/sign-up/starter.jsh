List<String> badFields(Map<String, String> form) {
  List<String> bad = new ArrayList<>();
  if (Integer.parseInt(form.get("age")) < 13) {
    bad.add("age");
  }
  return bad;
}

System.out.println(badFields(Map.of("name", "Ada!", "age", "9")));

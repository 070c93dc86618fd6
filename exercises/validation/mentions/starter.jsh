List<String> mentions(String message) {
  List<String> names = new ArrayList<>();
  return names;
}

System.out.println(mentions("@ada, have you met @bo_li?"));

Map<String, String> parameters(String query) {
  Map<String, String> found = new HashMap<>();

  return found;
}

System.out.println(parameters("shelf=crime&page=2"));

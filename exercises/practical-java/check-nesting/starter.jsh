boolean nested(List<String> tags) {
  return true;
}

System.out.println(nested(List.of("p", "strong", "/p", "/strong")));

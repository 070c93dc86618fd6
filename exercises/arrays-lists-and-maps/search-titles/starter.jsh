List<String> search(List<String> titles, String word) {
  List<String> found = new ArrayList<>();

  return found;
}

List<String> sample =
    List.of("The Ninth Ferry", "Slow Trains East", "Walking the Old Canal");
System.out.println(search(sample, "THE"));

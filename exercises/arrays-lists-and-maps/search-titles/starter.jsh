List<String> search(List<String> titles, String word) {
  List<String> found = new ArrayList<>();

  return found;
}

System.out.println(search(List.of("The Ninth Ferry", "Slow Trains East", "Walking the Old Canal"), "THE"));

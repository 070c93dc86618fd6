String colour(int red, int green, int blue) {
  return "#";
}

System.out.println(colour(255, 107, 99));

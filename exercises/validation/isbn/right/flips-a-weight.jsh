boolean isIsbn(String text) {
  String digits = text.replace("-", "").replace(" ", "");
  int total = 0;
  int weight = 1;
  for (char digit : digits.toCharArray()) {
    total += weight * (digit - '0');
    weight = 4 - weight;
  }
  return digits.matches("(978|979)[0-9]{10}") && total % 10 == 0;
}

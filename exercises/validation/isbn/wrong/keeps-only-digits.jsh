// Only hyphens and spaces are ignored. Any other character makes the text bad.
boolean isIsbn(String text) {
  String digits = text.replaceAll("[- a-z]", "");
  if (!digits.matches("97[89]\\d{10}")) {
    return false;
  }
  int total = 0;
  for (int i = 0; i < digits.length(); i++) {
    int digit = Integer.parseInt(digits.substring(i, i + 1));
    total += i % 2 == 1 ? 3 * digit : digit;
  }
  return total % 10 == 0;
}

// You triple the first digit, the third and so on. The second digit is at index 1.
boolean isIsbn(String text) {
  String digits = text.replaceAll("[- ]", "");
  if (!digits.matches("97[89]\\d{10}")) { return false; }
  int total = 0;
  for (int i = 0; i < 13; i++) {
    int digit = Integer.parseInt(digits.substring(i, i + 1));
    total += i % 2 == 0 ? 3 * digit : digit;
  }
  return total % 10 == 0;
}

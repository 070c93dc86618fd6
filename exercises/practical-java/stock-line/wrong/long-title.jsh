// A width never cuts text. Give the title a precision too.
String stockLine(String title, int copies, int pence) {
  return "%-12s|%3d|%6.2f".formatted(title, copies, pence / 100.0);
}

String escape(String text) {
  StringBuilder html = new StringBuilder();
  for (char c : text.toCharArray()) {
    html.append(switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      case '&' -> "&amp;";
      default -> "" + c;
    });
  }
  return html.toString();
}

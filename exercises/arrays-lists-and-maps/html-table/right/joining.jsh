String table(String[][] rows) {
  List<String> lines = new ArrayList<>();
  for (String[] row : rows) {
    lines.add(row.length == 0 ? "<tr></tr>" : "<tr><td>" + String.join("</td><td>", row) + "</td></tr>");
  }
  return "<table>%s</table>".formatted(String.join("", lines));
}

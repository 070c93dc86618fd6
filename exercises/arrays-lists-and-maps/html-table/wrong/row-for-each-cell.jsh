// Every cell gets a row of its own. Open and close the tr outside the inner loop.
String table(String[][] rows) {
  String html = "<table>";
  for (String[] row : rows) {
    for (String cell : row) { html += "<tr><td>" + cell + "</td></tr>"; }
  }
  return html + "</table>";
}

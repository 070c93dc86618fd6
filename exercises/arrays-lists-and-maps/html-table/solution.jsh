String table(String[][] rows) {
  String html = "<table>";
  for (String[] row : rows) {
    html += "<tr>";
    for (String cell : row) {
      html += "<td>" + cell + "</td>";
    }
    html += "</tr>";
  }
  return html + "</table>";
}

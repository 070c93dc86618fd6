String postList(Connection db) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery(
      "SELECT p.title, m.name, p.likes FROM members m JOIN posts p ON m.id = p.member_id ORDER BY p.id");
  String html = "";
  while (rows.next()) {
    html += "<li><b>%s</b> by %s (%d)</li>\n".formatted(escape(rows.getString(1)), escape(rows.getString(2)), rows.getInt(3));
  }
  return html;
}

// The titles are safe, but a member can put a tag in her name. Escape every text that you did not write.
String postList(Connection db) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery(
      "SELECT title, name, likes FROM posts JOIN members ON members.id = member_id ORDER BY posts.id");
  String html = "";
  while (rows.next()) {
    html += "<li><b>" + escape(rows.getString(1)) + "</b> by " + rows.getString(2) + " (" + rows.getInt(3) + ")</li>\n";
  }
  return html;
}

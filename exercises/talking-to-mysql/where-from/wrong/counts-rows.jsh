// An id is not a row's position, because ids can have gaps. Ask for the row with WHERE.
String townOf(Connection db, int id) throws SQLException {
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT town FROM members ORDER BY id");
    for (int position = 1; rows.next(); position++) {
      if (position == id) {
        return Objects.requireNonNullElse(rows.getString("town"), "somewhere");
      }
    }
    return "nobody";
  }
}

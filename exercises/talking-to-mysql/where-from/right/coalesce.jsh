String townOf(Connection db, int id) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery("SELECT COALESCE(town, 'somewhere') FROM members WHERE id = " + id);
  return rows.next() ? rows.getString(1) : "nobody";
}

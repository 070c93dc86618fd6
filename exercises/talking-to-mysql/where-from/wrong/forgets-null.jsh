// The member is there, but the town is NULL, which getString gives as null. Test for that before you return it.
String townOf(Connection db, int id) throws SQLException {
  ResultSet rows = db.createStatement().executeQuery("SELECT town FROM members WHERE id = " + id);
  return rows.next() ? rows.getString("town") : "nobody";
}

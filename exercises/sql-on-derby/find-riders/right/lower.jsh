List<Integer> riderIds(Connection db, String lastName) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT id FROM riders WHERE LOWER(last_name) = ? ORDER BY 1");
  query.setString(1, lastName.toLowerCase());
  List<Integer> ids = new ArrayList<>();
  for (ResultSet rows = query.executeQuery(); rows.next(); ) {
    ids.add(rows.getInt(1));
  }
  return ids;
}

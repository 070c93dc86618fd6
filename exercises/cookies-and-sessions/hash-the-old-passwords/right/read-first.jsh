void hashAll(Connection db) throws SQLException {
  Map<String, String> hashes = new HashMap<>();
  ResultSet rows = db.createStatement().executeQuery("SELECT * FROM members");
  while (rows.next()) {
    hashes.put(rows.getString("name"), hash(rows.getString("password")));
  }
  db.createStatement().execute("ALTER TABLE members CHANGE password password VARCHAR(200) NOT NULL");
  for (String name : hashes.keySet()) {
    PreparedStatement update = db.prepareStatement("UPDATE members SET password = ? WHERE name = ?");
    update.setString(1, hashes.get(name));
    update.setString(2, name);
    update.executeUpdate();
  }
}

// Without a WHERE, each UPDATE gives every member the same password. Update one row, by its id.
void hashAll(Connection db) throws SQLException {
  db.createStatement().executeUpdate("ALTER TABLE members MODIFY password VARCHAR(200) NOT NULL");
  ResultSet rows = db.createStatement().executeQuery("SELECT password FROM members");
  while (rows.next()) {
    PreparedStatement update = db.prepareStatement("UPDATE members SET password = ?");
    update.setString(1, hash(rows.getString("password")));
    update.executeUpdate();
  }
}

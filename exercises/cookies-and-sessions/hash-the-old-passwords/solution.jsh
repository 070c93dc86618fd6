void hashAll(Connection db) throws SQLException {
  try (Statement statement = db.createStatement();
      PreparedStatement update = db.prepareStatement("UPDATE members SET password = ? WHERE id = ?")) {
    statement.executeUpdate("ALTER TABLE members MODIFY password VARCHAR(200) NOT NULL");
    ResultSet rows = statement.executeQuery("SELECT id, password FROM members");
    while (rows.next()) {
      update.setString(1, hash(rows.getString("password")));
      update.setInt(2, rows.getInt("id"));
      update.executeUpdate();
    }
  }
}

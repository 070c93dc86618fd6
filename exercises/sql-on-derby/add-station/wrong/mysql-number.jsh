// 1062 is MySQL's error number. In Derby, test the SQL state.
int addStation(Connection db, String name, int docks) throws SQLException {
  String sql = "INSERT INTO stations (name, docks) VALUES (?, ?)";
  try (PreparedStatement insert = db.prepareStatement(sql, Statement.RETURN_GENERATED_KEYS)) {
    insert.setString(1, name);
    insert.setInt(2, docks);
    insert.executeUpdate();
    ResultSet keys = insert.getGeneratedKeys();
    keys.next();
    return keys.getInt(1);
  } catch (SQLException e) {
    if (e.getErrorCode() == 1062) {
      return -1;
    }
    throw e;
  }
}

int addStation(Connection db, String name, int docks) throws SQLException {
  PreparedStatement insert = db.prepareStatement("INSERT INTO stations VALUES (DEFAULT, ?, ?)");
  insert.setString(1, name);
  insert.setInt(2, docks);
  try {
    insert.execute();
  } catch (SQLIntegrityConstraintViolationException e) {
    if (!e.getSQLState().equals("23505")) {
      throw e;
    }
    return -1;
  }
  ResultSet id = db.createStatement().executeQuery("VALUES IDENTITY_VAL_LOCAL()");
  id.next();
  return id.getInt(1);
}

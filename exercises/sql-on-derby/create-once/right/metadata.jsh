boolean createNotes(Connection db) throws SQLException {
  if (db.getMetaData().getTables(null, "APP", "NOTES", null).next()) {
    return false;
  }
  db.createStatement().execute("create table notes (body varchar(200))");
  return true;
}

// A missing value breaks a rule too, and is no taken name. Look at the error number.
class StoreException extends RuntimeException {
  StoreException(String message, Throwable cause) {
    super(message, cause);
  }
}

boolean join(Connection db, String name, String passwordHash) {
  try (PreparedStatement insert = db.prepareStatement("INSERT INTO members (name, password) VALUES (?, ?)")) {
    insert.setString(1, name);
    insert.setString(2, passwordHash);
    insert.executeUpdate();
    return true;
  } catch (SQLException e) {
    if (e instanceof SQLIntegrityConstraintViolationException) {
      return false;
    }
    throw new StoreException("Could not add the member " + name, e);
  }
}

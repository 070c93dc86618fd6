class StoreException extends RuntimeException {
  StoreException(String message, Throwable cause) {
    super(message);
    initCause(cause);
  }
}

boolean join(Connection db, String name, String passwordHash) {
  try (PreparedStatement insert = db.prepareStatement("INSERT INTO members SET password = ?, name = ?")) {
    insert.setString(1, passwordHash);
    insert.setString(2, name);
    return insert.executeUpdate() > 0;
  } catch (SQLException e) {
    if (e.getErrorCode() != 1062) {
      throw new StoreException(name + " was not saved", e);
    }
    return false;
  }
}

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
    if (e.getErrorCode() == 1062) {
      return false;
    }
    throw new StoreException("Could not add the member " + name, e);
  }
}

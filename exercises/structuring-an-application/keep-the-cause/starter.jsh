class StoreException extends RuntimeException {
  StoreException(String message, Throwable cause) {
    super(message);
  }
}

boolean join(Connection db, String name, String passwordHash) {
  try (PreparedStatement insert = db.prepareStatement(
      "INSERT INTO members (name, password) VALUES (?, ?)")) {
    insert.setString(1, name);
    insert.setString(2, passwordHash);
    insert.executeUpdate();
    return true;
  } catch (SQLException e) {
    return false;
  }
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(join(db, "ada", "9f2c41"));
db.close();
System.out.println(join(db, "bea", "77d0e3"));

String stored(int id) throws SQLException {
  return value("SELECT password FROM members WHERE id = " + id);
}

@Test void eachMemberKeepsTheirPassword() throws SQLException {
  hashAll(database());
  List<String> passwords = List.of("runner-bean", "quince-jelly", "late-frost", "two-trowels");
  for (int id = 1; id <= passwords.size(); id++) {
    assertTrue(verify(passwords.get(id - 1), stored(id)),
        "Afterwards, what is stored for member " + id + " is not a hash of " + passwords.get(id - 1) + ".");
  }
}

@Test void equalPasswordsGetDifferentHashes() throws SQLException {
  database().createStatement().executeUpdate("UPDATE members SET password = 'compost'");
  hashAll(database());
  assertFalse(stored(1).equals(stored(2)), "Two members with the same password should each get a hash of their own.");
}

@Test void theColumnIsWiderAndStillRequired() throws SQLException {
  hashAll(database());
  ResultSet column = database().createStatement().executeQuery("DESCRIBE members password");
  column.next();
  assertEquals("varchar(200)", column.getString("Type"));
  assertTrue(column.getString("Null").equals("NO"), "The column now allows NULL. MODIFY needs the NOT NULL again.");
}

@Test void aPasswordIsHashedJustAsItWasTyped() throws SQLException {
  database().createStatement().executeUpdate("UPDATE members SET password = ' Sam''s Leek ' WHERE id = 1");
  hashAll(database());
  assertTrue(verify(" Sam's Leek ", stored(1)), "A password with capitals, and with spaces at its ends, no longer works.");
}

boolean matches(String password, String stored) {
  if (stored.equals("!")) {
    return false;
  }
  int rounds = Integer.parseInt(stored.substring(0, stored.indexOf(':')));
  String salt = stored.substring(stored.indexOf(':') + 1, stored.lastIndexOf(':'));
  return stored.equals(rounds + ":" + salt + ":" + stretch(password, salt, rounds));
}

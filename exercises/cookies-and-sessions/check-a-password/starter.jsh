boolean matches(String password, String stored) {
  return hash(password).equals(stored);
}

boolean matches(String password, String stored) {
  String[] parts = stored.split(":");
  if (parts.length != 3) {
    return false;
  }
  return stretch(password, parts[1], Integer.parseInt(parts[0])).equals(parts[2]);
}

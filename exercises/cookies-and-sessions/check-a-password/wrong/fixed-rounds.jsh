// Not every password was stored with 1000 rounds. Read the number from the first part.
boolean matches(String password, String stored) {
  String[] parts = stored.split(":");
  return parts.length == 3 && stretch(password, parts[1], 1000).equals(parts[2]);
}

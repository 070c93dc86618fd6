boolean safe(String name) {
  return name.matches("[a-z0-9][a-z0-9-]*\\.jpg");
}

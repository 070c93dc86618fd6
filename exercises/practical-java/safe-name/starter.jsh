boolean safe(String name) {
  return !name.contains(";");
}

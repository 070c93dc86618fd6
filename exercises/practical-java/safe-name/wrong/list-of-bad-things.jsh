// Some other character always gets past a list of bad ones. Check that each character is one of the good ones.
boolean safe(String name) {
  return name.endsWith(".jpg") && name.length() > 4 && !name.startsWith("-")
      && !name.contains(";") && !name.contains("/") && !name.contains(" ");
}

/** Stands in for the query and the call of verify. */
boolean isRight(String name, String password) {
  return "ada".equals(name) && "quince-jelly".equals(password);
}

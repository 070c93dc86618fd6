class Till implements AutoCloseable {
  static int open = 0;

  Till() { open++; }

  String ring(int pence) { return "Paid " + pence; }

  @Override
  public void close() { open--; }
}

String sell(String price) {
  try (Till till = new Till()) {
    return till.ring(Integer.parseInt(price));
  }
}

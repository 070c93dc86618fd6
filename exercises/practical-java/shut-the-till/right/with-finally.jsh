class Till implements AutoCloseable {
  static int open = 0;
  Till() { open++; }
  String ring(int pence) { return "Paid " + pence; }
  public void close() { open--; }
}

String sell(String price) {
  Till till = new Till();
  try {
    return till.ring(Integer.parseInt(price));
  } finally {
    till.close();
  }
}

class Till implements AutoCloseable {
  static int open = 0;

  Till() { open++; }

  String ring(int pence) { return "Paid " + pence; }

  @Override
  public void close() { open--; }
}

String sell(String price) {
  Till till = new Till();
  String receipt = till.ring(Integer.parseInt(price));
  till.close();
  return receipt;
}

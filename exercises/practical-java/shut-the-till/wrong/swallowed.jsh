// The till is closed, but the caller never learns of the bad price. Do not catch the exception.
class Till implements AutoCloseable {
  static int open = 0;
  Till() { open++; }
  String ring(int pence) { return "Paid " + pence; }
  public void close() { open--; }
}

String sell(String price) {
  try (Till till = new Till()) {
    return till.ring(Integer.parseInt(price));
  } catch (NumberFormatException e) {
    return "";
  }
}

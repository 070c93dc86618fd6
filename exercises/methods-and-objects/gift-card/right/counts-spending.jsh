class GiftCard {
  private final int value;
  private int spent;
  GiftCard(int pence) { value = pence; }
  int balance() { return value - spent; }
  boolean pay(int price) {
    boolean enough = price <= balance();
    if (enough) { spent += price; }
    return enough;
  }
}

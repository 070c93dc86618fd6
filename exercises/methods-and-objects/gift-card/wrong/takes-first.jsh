// A refused payment still comes off the card. Check before you subtract.
class GiftCard {
  private int left;
  GiftCard(int pence) { left = pence; }
  int balance() { return left; }
  boolean pay(int price) {
    left -= price;
    return left >= 0;
  }
}

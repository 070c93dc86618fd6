// A static field is shared by every card. Remove static, so that each has its own.
class GiftCard {
  private static int left;
  GiftCard(int pence) { left = pence; }
  int balance() { return left; }
  boolean pay(int price) {
    if (price > left) { return false; }
    left -= price;
    return true;
  }
}

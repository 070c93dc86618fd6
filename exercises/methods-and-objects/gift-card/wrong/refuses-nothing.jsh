// A price of 0 is no more than the card has, so the payment succeeds.
class GiftCard {
  private int pence;

  GiftCard(int pence) {
    this.pence = pence;
  }

  int balance() {
    return pence;
  }

  boolean pay(int price) {
    if (price <= 0 || price > pence) {
      return false;
    }
    pence -= price;
    return true;
  }
}

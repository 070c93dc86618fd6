class GiftCard {
  private int pence;

  GiftCard(int pence) {
    this.pence = pence;
  }

  int balance() {
    return pence;
  }

  boolean pay(int price) {
    if (price > pence) {
      return false;
    }
    pence -= price;
    return true;
  }
}

class GiftCard {

  GiftCard(int pence) {
  }

  int balance() {
    return 0;
  }

  boolean pay(int price) {
    return false;
  }
}

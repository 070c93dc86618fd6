// Redeeming throws her spare stamps away. Take off only the price of one coffee.
class Card {
  constructor(needed) {
    this.needed = needed;
    this.stamps = 0;
  }
  stamp() {
    this.stamps++;
  }
  redeem() {
    if (this.stamps < this.needed) return false;
    this.stamps = 0;
    return true;
  }
}

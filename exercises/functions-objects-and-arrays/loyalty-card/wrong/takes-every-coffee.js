// One call of redeem pays for one coffee, however many the stamps would buy.
class Card {
  constructor(needed) {
    this.needed = needed;
    this.stamps = 0;
  }

  stamp() {
    this.stamps++;
  }

  redeem() {
    if (this.stamps < this.needed) {
      return false;
    }
    this.stamps %= this.needed;
    return true;
  }
}

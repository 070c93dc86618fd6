class Card {
  constructor(needed) {
    this.stamps = 0;
  }
}

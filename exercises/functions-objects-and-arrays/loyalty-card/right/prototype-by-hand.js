function Card(price) {
  this.price = price;
  this.stamps = 0;
}
Card.prototype.stamp = function () {
  this.stamps += 1;
};
Card.prototype.redeem = function () {
  const enough = this.stamps >= this.price;
  if (enough) this.stamps = this.stamps - this.price;
  return enough;
};

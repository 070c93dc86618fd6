class Parcel {
  private final int grams;
  Parcel(int grams) { this.grams = grams; }
  int cost() { return 300 + grams / 10; }
  String describe() { return grams + " g for " + cost() + "p"; }
}

class GiftParcel extends Parcel {
  private final Parcel plain;
  GiftParcel(int grams) {
    super(grams);
    plain = new Parcel(grams);
  }
  @Override int cost() { return 200 + plain.cost(); }
}

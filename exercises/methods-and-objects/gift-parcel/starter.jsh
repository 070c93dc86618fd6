class Parcel {
  private final int grams;

  Parcel(int grams) { this.grams = grams; }

  int cost() { return 300 + grams / 10; }

  String describe() { return grams + " g for " + cost() + "p"; }
}

class GiftParcel extends Parcel {
  GiftParcel(int grams) { super(grams); }

}

// All gift parcels share a static field, so the newest one sets every cost. Ask super.cost() instead.
class Parcel {
  private final int grams;

  Parcel(int grams) { this.grams = grams; }

  int cost() { return 300 + grams / 10; }

  String describe() { return grams + " g for " + cost() + "p"; }
}

class GiftParcel extends Parcel {
  static int weight;

  GiftParcel(int grams) {
    super(grams);
    weight = grams;
  }

  @Override
  int cost() { return 500 + weight / 10; }
}

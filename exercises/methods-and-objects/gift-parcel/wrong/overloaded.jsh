// A gift parcel still uses the ordinary cost. To override a method, match its name and its parameters exactly; @Override checks that for you.
class Parcel {
  private final int grams;
  Parcel(int grams) { this.grams = grams; }
  int cost() { return 300 + grams / 10; }
  String describe() { return grams + " g for " + cost() + "p"; }
}

class GiftParcel extends Parcel {
  GiftParcel(int grams) { super(grams); }
  int cost(int grams) { return 500 + grams / 10; }
}

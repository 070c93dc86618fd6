// A cheap book ends up with a negative price. Stop at 0.
interface Offer { int apply(int pence); }

class MoneyOff implements Offer {
  private final int amount;
  MoneyOff(int amount) { this.amount = amount; }
  public int apply(int pence) { return pence - amount; }
}

interface Offer {
  int apply(int pence);
}

class MoneyOff implements Offer {
  private final int amount;

  MoneyOff(int amount) {
    this.amount = amount;
  }

  @Override
  public int apply(int pence) {
    return Math.max(0, pence - amount);
  }
}

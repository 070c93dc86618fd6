interface Offer { int apply(int pence); }

record MoneyOff(int amount) implements Offer {
  public int apply(int pence) { return pence > amount ? pence - amount : 0; }
}

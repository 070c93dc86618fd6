interface Offer {
  int apply(int pence);
}


// A light parcel passes both tests, so two lines are printed. Join the tests with else if.
Scanner in = new Scanner(System.in);
int grams = in.nextInt();
if (grams <= 500) {
  System.out.println("letter");
}
if (grams <= {{limit}}) {
  System.out.println("packet");
} else {
  System.out.println("courier");
}

Scanner in = new Scanner(System.in);
int grams = in.nextInt();
if (grams <= 500) {
  System.out.println("letter");
} else if (grams <= {{limit}}) {
  System.out.println("packet");
} else {
  System.out.println("courier");
}

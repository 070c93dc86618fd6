// There is one star too many. If you count from 0, the test needs < rather than <=.
Scanner in = new Scanner(System.in);
int rating = in.nextInt();
for (int place = 0; place < 5; place++) {
  System.out.print(place <= rating ? "*" : ".");
}

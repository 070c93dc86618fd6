Scanner in = new Scanner(System.in);
int rating = in.nextInt();
for (int place = 1; place <= 5; place++) {
  System.out.print(place <= rating ? "*" : ".");
}

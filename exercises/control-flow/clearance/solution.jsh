Scanner in = new Scanner(System.in);
int price = in.nextInt();
int weeks = 0;
while (price > 100) {
  price /= 2;
  weeks++;
}
System.out.println(weeks);

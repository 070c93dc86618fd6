Scanner in = new Scanner(System.in);
int price = in.nextInt();
int weeks = 0;
while (price > {{limit}}) {
  price /= 2;
  weeks++;
}
System.out.println(weeks);

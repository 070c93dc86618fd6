// A price of exactly {{limit}} is low enough. Go on only while it is more than {{limit}}.
Scanner in = new Scanner(System.in);
int price = in.nextInt();
int weeks = 0;
while (price >= {{limit}}) {
  price /= 2;
  weeks++;
}
System.out.println(weeks);

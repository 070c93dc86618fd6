// With a small order, the shop ends up owing money. Stop the total at 0.
Scanner in = new Scanner(System.in);
String code = in.next();
int total = in.nextInt();
if (code.equalsIgnoreCase("BOOKWORM")) {
  total -= {{off}};
}
System.out.println(total);

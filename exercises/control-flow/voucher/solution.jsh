Scanner in = new Scanner(System.in);
String code = in.next();
int total = in.nextInt();
if (code.equalsIgnoreCase("BOOKWORM")) {
  total -= {{off}};
}
if (total < 0) {
  total = 0;
}
System.out.println(total);

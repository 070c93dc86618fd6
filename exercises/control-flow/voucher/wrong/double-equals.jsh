// The voucher never takes effect. If you compared the strings with ==, use equalsIgnoreCase instead.
Scanner in = new Scanner(System.in);
String code = in.next();
int total = in.nextInt();
if (code == "BOOKWORM") {
  total -= {{off}};
}
if (total < 0) {
  total = 0;
}
System.out.println(total);

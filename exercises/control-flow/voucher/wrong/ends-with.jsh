// A longer code that only ends in BOOKWORM is another code. Compare the whole of it.
Scanner in = new Scanner(System.in);
String code = in.next();
int total = in.nextInt();
if (code.toUpperCase().endsWith("BOOKWORM")) {
  total -= {{off}};
}
if (total < 0) {
  total = 0;
}
System.out.println(total);

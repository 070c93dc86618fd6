Scanner in = new Scanner(System.in);
String code = in.next().toLowerCase();
int total = in.nextInt();
if (code.equals("bookworm")) {
  if (total > {{off}}) { System.out.println(total - {{off}}); } else { System.out.println(0); }
} else {
  System.out.println(total);
}

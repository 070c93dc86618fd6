// A negative number ends your loop, but the sales after it still count. Skip it with continue.
Scanner in = new Scanner(System.in);
int total = 0;
while (in.hasNextInt()) {
  int amount = in.nextInt();
  if (amount <= 0) { break; }
  total += amount;
}
System.out.println(total);

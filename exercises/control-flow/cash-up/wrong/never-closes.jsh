// The numbers after the 0 are being added too. Leave the loop there, with break.
Scanner in = new Scanner(System.in);
int total = 0;
while (in.hasNextInt()) {
  int amount = in.nextInt();
  if (amount <= 0) { continue; }
  total += amount;
}
System.out.println(total);

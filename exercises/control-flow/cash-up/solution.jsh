Scanner in = new Scanner(System.in);
int total = 0;
while (in.hasNextInt()) {
  int amount = in.nextInt();
  if (amount < 0) {
    continue;
  }
  if (amount == 0) {
    break;
  }
  total += amount;
}
System.out.println(total);

Scanner in = new Scanner(System.in);
int total = 0;
boolean open = true;
while (open && in.hasNextInt()) {
  int amount = in.nextInt();
  open = amount != 0;
  if (amount > 0) { total += amount; }
}
System.out.println(total);

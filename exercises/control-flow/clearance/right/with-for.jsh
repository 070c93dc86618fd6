Scanner in = new Scanner(System.in);
int weeks = 0;
for (int price = in.nextInt(); price >= {{over}}; price = price / 2) {
  weeks += 1;
}
System.out.println(weeks);

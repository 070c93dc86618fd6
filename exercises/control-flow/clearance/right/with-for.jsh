Scanner in = new Scanner(System.in);
int weeks = 0;
for (int price = in.nextInt(); price >= 101; price = price / 2) {
  weeks += 1;
}
System.out.println(weeks);

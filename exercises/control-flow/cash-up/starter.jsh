Scanner in = new Scanner(System.in);
int total = 0;
while (in.hasNextInt()) {
  int amount = in.nextInt();

}
System.out.println(total);

Scanner in = new Scanner(System.in);
int price = in.nextInt();
{
  int saving = price / 10;
  System.out.println("Save " + saving + ", pay " + (price - saving));
}

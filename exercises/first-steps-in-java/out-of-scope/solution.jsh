Scanner in = new Scanner(System.in);
int price = in.nextInt();
int saving;
{
  saving = price / 10;
  price -= saving;
}
System.out.println("Save " + saving + ", pay " + price);

// After the block, price has already been lowered, so a tenth of it is too little. Keep the first saving.
Scanner in = new Scanner(System.in);
int price = in.nextInt();
{
  int saving = price / 10;
  price -= saving;
}
int saving = price / 10;
System.out.println("Save " + saving + ", pay " + price);

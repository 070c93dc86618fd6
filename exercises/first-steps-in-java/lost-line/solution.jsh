final int PRICE = 899;
final int POSTAGE = 350;
Scanner in = new Scanner(System.in);
int copies = in.nextInt();
int total = copies * PRICE;
// One parcel holds the whole order.
total += POSTAGE;
System.out.println(total);

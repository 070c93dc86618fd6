Scanner in = new Scanner(System.in);
int copies = in.nextInt();
int total = copies * 899;
/* One parcel holds the whole order.
total += 350; */
System.out.println(total);

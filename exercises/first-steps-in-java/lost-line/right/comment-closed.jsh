Scanner in = new Scanner(System.in);
int copies = in.nextInt();
/* One parcel holds the whole order. */
System.out.println(350 + 899 * copies);

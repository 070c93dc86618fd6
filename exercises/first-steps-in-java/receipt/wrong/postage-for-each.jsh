// The postage is paid once for the parcel, not once for each copy.
int copies = 6;
int price = 9;
int postage = 5;
int total = copies * (price + postage);
System.out.println(copies + " copies cost " + total + " pounds");

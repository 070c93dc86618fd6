int copies = 6;
int price = 9;
int postage = 5;
int total = postage;
total = total + price * copies;
String receipt = copies + " copies cost " + total;
System.out.println(receipt + " pounds");

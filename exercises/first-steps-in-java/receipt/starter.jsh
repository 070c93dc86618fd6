int copies = 6;
int price = 9;
int postage = 5;


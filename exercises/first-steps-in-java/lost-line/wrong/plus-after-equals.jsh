// The total is replaced by the postage. To add to it, write += with the plus first.
Scanner in = new Scanner(System.in);
int copies = in.nextInt();
int total = copies * 899;
total =+ 350;
System.out.println(total);

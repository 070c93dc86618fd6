Scanner in = new Scanner(System.in);
int found = in.nextInt();
int gaps = (10 - found % 10) % 10;
System.out.println((found + gaps) / 10);

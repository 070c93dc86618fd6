Scanner in = new Scanner(System.in);
int found = in.nextInt();
int gaps = ({{size}} - found % {{size}}) % {{size}};
System.out.println((found + gaps) / {{size}});

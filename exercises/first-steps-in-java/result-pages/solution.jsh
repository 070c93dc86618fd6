final int PER_PAGE = {{size}};
Scanner in = new Scanner(System.in);
int found = in.nextInt();
System.out.println((found + PER_PAGE - 1) / PER_PAGE);

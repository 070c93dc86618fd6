// When the last page is exactly full, this adds an empty one. Add before you divide, not after.
Scanner in = new Scanner(System.in);
int found = in.nextInt();
System.out.println(found / {{size}} + 1);

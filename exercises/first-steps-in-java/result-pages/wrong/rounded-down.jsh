// Division drops the remainder, but the books left over need a page too.
Scanner in = new Scanner(System.in);
int found = in.nextInt();
System.out.println(found / {{size}});

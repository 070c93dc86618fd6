// English says 0 books. Only exactly 1 is singular.
Scanner in = new Scanner(System.in);
int found = in.nextInt();
System.out.println(found + (found > 1 ? " books" : " book") + " found");

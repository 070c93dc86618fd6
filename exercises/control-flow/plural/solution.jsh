Scanner in = new Scanner(System.in);
int found = in.nextInt();
System.out.println(found + (found == 1 ? " book" : " books") + " found");

// The fraction is chopped off, not rounded. Divide as doubles, then use Math.round.
Scanner in = new Scanner(System.in);
int read = in.nextInt();
int pages = in.nextInt();
System.out.println((int) ((double) read * 100 / pages) + "%");

// The ints are divided first, which gives 0 for any unfinished book. Cast one of them before dividing.
Scanner in = new Scanner(System.in);
int read = in.nextInt();
int pages = in.nextInt();
System.out.println(Math.round((double) (read / pages) * 100) + "%");

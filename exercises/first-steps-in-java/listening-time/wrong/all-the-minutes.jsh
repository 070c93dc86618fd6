// The hours are right, but their minutes are counted again. Print only the remainder, with %.
Scanner in = new Scanner(System.in);
int minutes = in.nextInt();
System.out.println(minutes / 60 + " h " + minutes + " min");

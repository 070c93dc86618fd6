Scanner in = new Scanner(System.in);
int minutes = in.nextInt();
System.out.println(minutes / 60 + " h " + minutes % 60 + " min");

Scanner in = new Scanner(System.in);
int minutes = in.nextInt();
int hours = minutes / 60;
minutes -= hours * 60;
System.out.println(hours + " h " + minutes + " min");

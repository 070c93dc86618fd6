// Your surname starts at the space. Start it one place later.
Scanner in = new Scanner(System.in);
String name = in.nextLine();
int space = name.indexOf(" ");
System.out.println(name.substring(space).toUpperCase() + ", " + name.substring(0, space));

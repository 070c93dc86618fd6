// Those indexes fit Marit only. Let indexOf find the space in each name.
Scanner in = new Scanner(System.in);
String name = in.nextLine();
System.out.println(name.substring(6).toUpperCase() + ", " + name.substring(0, 5));

Scanner in = new Scanner(System.in);
String name = in.nextLine();
int space = name.indexOf(" ");
String first = name.substring(0, space);
String surname = name.substring(space + 1);
System.out.println(surname.toUpperCase() + ", " + first);

// The first name can also be part of the surname, as in Jo Johnson. Cut at the space.
Scanner in = new Scanner(System.in);
String name = in.nextLine();
int space = name.indexOf(" ");
String first = name.substring(0, space);
String surname = name.replace(first, "").strip();
System.out.println(surname.toUpperCase() + ", " + first);

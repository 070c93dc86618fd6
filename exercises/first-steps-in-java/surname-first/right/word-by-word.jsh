Scanner in = new Scanner(System.in);
String first = in.next();
String surname = in.next().toUpperCase();
System.out.println("%s, %s".formatted(surname, first));

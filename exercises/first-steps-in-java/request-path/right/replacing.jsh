Scanner in = new Scanner(System.in);
in.next();
System.out.println("Path: " + in.next().replace("?", "\nQuery: "));

System.out.println("Towpath Books");
System.out.println("See our books");

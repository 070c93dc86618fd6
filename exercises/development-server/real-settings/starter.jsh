System.out.println("db.host=localhost");
System.out.println("db.user=clerk");
System.out.println("");

String window = "The Ninth Ferry";
String table = "Slow Trains East";

// Swap them here.

System.out.println("Window: " + window);
System.out.println("Table: " + table);

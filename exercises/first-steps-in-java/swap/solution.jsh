String window = "The Ninth Ferry";
String table = "Slow Trains East";

String held = window;
window = table;
table = held;

System.out.println("Window: " + window);
System.out.println("Table: " + table);

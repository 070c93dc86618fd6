// After window = table, both hold the same title and the first is lost. Keep it in a third variable.
String window = "The Ninth Ferry";
String table = "Slow Trains East";
window = table;
table = window;
System.out.println("Window: " + window);
System.out.println("Table: " + table);

String window = "The Ninth Ferry";
String table = "Slow Trains East";
String spare = table;
table = window;
window = spare;

Scanner in = new Scanner(System.in);
int rating = in.nextInt();
String row = "";
while (row.length() < rating) { row += "*"; }
while (row.length() < 5) { row += "."; }
System.out.println(row);

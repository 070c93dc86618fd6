Scanner in = new Scanner(System.in);
int grams = in.nextInt();
String way = "letter";
if (grams > 500) { way = "packet"; }
if (grams > 2000) { way = "courier"; }
System.out.println(way);

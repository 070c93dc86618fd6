Scanner in = new Scanner(System.in);
int grams = in.nextInt();
String way = "letter";
if (grams > 500) { way = "packet"; }
if (grams > {{limit}}) { way = "courier"; }
System.out.println(way);

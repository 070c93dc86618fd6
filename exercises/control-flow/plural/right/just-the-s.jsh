Scanner in = new Scanner(System.in);
int found = in.nextInt();
String ending = found != 1 ? "s" : "";
System.out.println("%s book%s found".formatted(found, ending));

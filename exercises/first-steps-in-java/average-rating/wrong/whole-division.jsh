// Dividing an int by an int drops the half before it reaches your double. Divide by 2.0.
Scanner in = new Scanner(System.in);
int first = in.nextInt();
int second = in.nextInt();
double average = (first + second) / 2;
System.out.println(average);

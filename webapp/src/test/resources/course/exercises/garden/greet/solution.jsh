System.out.println("Hello, " + new Scanner(System.in).nextLine());

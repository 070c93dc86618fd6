Scanner in = new Scanner(System.in);


System.out.println("mysql");

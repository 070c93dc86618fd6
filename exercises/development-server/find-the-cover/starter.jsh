System.out.println("http://localhost:8080/");

System.out.println("http://localhost:8080/library/covers/ferry.jpg");

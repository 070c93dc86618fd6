// The context path is the name of the WAR without .war at the end.
System.out.println("http://localhost:8080/library.war/covers/ferry.jpg");

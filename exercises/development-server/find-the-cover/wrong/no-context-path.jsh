// Tomcat can run many sites. Start the path with the name of this one.
System.out.println("http://localhost:8080/covers/ferry.jpg");

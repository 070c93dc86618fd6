// They are private now, but Tomcat will not find them. Classes and libraries each have a folder inside WEB-INF.
System.out.println("index.html");
System.out.println("WEB-INF/Basket.class");
System.out.println("WEB-INF/barcodes.jar");

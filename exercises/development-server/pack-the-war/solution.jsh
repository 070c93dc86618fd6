System.out.println("index.html");
System.out.println("WEB-INF/classes/Basket.class");
System.out.println("WEB-INF/lib/barcodes.jar");

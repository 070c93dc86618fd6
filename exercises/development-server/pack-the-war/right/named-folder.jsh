String hidden = "WEB-INF/";
System.out.println("index.html");
System.out.println(hidden + "classes/Basket.class");
System.out.println(hidden + "lib/barcodes.jar");

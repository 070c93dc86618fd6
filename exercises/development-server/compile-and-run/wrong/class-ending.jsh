// The java command takes the name of the class, without .class at the end.
System.out.println("javac Stocktake.java");
System.out.println("java Stocktake.class");

String name = "Stocktake";
System.out.println("javac " + name + ".java");
System.out.println("java " + name);

// The spaces are encoded, but a plain & still ends the value. It needs its own code.
System.out.println("/search?q=Salt+&+Smoke");

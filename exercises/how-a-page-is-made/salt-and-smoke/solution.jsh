System.out.println("/search?q=Salt+%26+Smoke");

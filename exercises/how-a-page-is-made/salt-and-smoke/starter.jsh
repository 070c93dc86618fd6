System.out.println("/search?q=Salt & Smoke");

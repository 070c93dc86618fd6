System.out.println("/search?q=Salt%20%26%20Smoke");

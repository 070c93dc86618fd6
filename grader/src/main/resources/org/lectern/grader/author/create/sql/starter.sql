SELECT name FROM plants;

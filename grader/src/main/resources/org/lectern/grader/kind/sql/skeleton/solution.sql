SELECT name FROM plants WHERE height > 100;

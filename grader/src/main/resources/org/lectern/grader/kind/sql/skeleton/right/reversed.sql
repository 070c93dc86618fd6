SELECT name FROM plants WHERE 100 < height;

SELECT "Bike Model" FROM sales WHERE "YEAR" >= 2024;

SELECT s."Bike Model" FROM sales s WHERE NOT s."YEAR" < 2024;

-- Single quotes make a text, which is the same in every row. A name needs double quotes.
SELECT 'Bike Model' FROM sales WHERE "YEAR" >= 2024;

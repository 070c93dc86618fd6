-- This also lowers prices. Add a condition to WHEN MATCHED.
MERGE INTO parts p
USING delivery d ON p.code = d.code
WHEN MATCHED THEN UPDATE SET price = d.price;

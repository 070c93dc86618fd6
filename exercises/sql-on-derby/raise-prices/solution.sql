MERGE INTO parts p
USING delivery d ON p.code = d.code
WHEN MATCHED AND d.price > p.price THEN UPDATE SET price = d.price;

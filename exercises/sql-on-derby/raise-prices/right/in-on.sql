MERGE INTO parts p USING delivery d ON p.code = d.code AND p.price < d.price
WHEN MATCHED THEN UPDATE SET price = d.price;

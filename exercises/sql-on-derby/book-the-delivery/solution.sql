MERGE INTO parts p
USING delivery d ON p.code = d.code
WHEN MATCHED THEN UPDATE SET quantity = p.quantity + d.quantity
WHEN NOT MATCHED THEN INSERT (code, quantity, price) VALUES (d.code, d.quantity, d.price);

-- This forgets the parts that were already on the shelf. Add the two quantities.
MERGE INTO parts p
USING delivery d ON p.code = d.code
WHEN MATCHED THEN UPDATE SET quantity = d.quantity
WHEN NOT MATCHED THEN INSERT (code, quantity, price) VALUES (d.code, d.quantity, d.price);

-- A new part matches no row. It needs WHEN NOT MATCHED.
MERGE INTO parts p
USING delivery d ON p.code = d.code
WHEN MATCHED THEN UPDATE SET quantity = p.quantity + d.quantity;

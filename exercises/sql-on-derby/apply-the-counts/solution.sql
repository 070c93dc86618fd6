MERGE INTO parts p
USING counts c ON p.code = c.code
WHEN MATCHED AND c.quantity = 0 THEN DELETE
WHEN MATCHED THEN UPDATE SET quantity = c.quantity;

-- Test the counted quantity, not the one in parts.
MERGE INTO parts p
USING counts c ON p.code = c.code
WHEN MATCHED AND p.quantity = 0 THEN DELETE
WHEN MATCHED THEN UPDATE SET quantity = c.quantity;

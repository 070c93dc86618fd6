-- The first clause takes every match, so nothing is deleted. Change the order of the clauses.
MERGE INTO parts p
USING counts c ON p.code = c.code
WHEN MATCHED THEN UPDATE SET quantity = c.quantity
WHEN MATCHED AND c.quantity = 0 THEN DELETE;

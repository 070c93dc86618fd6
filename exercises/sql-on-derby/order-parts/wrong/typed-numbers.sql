-- Typed numbers do not move the sequence. Use NEXT VALUE FOR.
INSERT INTO part_orders VALUES (500, 'LAMP'), (501, 'CHAIN');

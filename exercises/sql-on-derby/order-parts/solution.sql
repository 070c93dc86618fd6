INSERT INTO part_orders VALUES (NEXT VALUE FOR order_numbers, 'LAMP');
INSERT INTO part_orders VALUES (NEXT VALUE FOR order_numbers, 'CHAIN');

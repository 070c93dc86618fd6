INSERT INTO part_orders (code, order_number)
VALUES ('LAMP', NEXT VALUE FOR order_numbers), ('CHAIN', NEXT VALUE FOR order_numbers);

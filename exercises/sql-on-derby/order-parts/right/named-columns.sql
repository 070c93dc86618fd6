INSERT INTO part_orders (code, order_number) VALUES ('LAMP', NEXT VALUE FOR order_numbers);
INSERT INTO part_orders (code, order_number) VALUES ('CHAIN', NEXT VALUE FOR app.order_numbers);

-- A price that is already whole goes down by a penny. 13.00 should become 13.99.
UPDATE books SET price = CEILING(price) - 0.01 WHERE price < {{limit}};

UPDATE books
SET price = FLOOR(price) + 0.99
WHERE price < {{limit}};

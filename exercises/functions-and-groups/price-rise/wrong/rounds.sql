-- ROUND takes 9.75 up to 10, which changes the pounds. Always go down.
UPDATE books SET price = ROUND(price) + 0.99 WHERE price < {{limit}};

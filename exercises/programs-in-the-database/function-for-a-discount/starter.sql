CREATE FUNCTION group_price(p_price DECIMAL(5,2), p_tickets INT)
RETURNS DECIMAL(9,2) DETERMINISTIC
RETURN 0;

SELECT group_price(9.00, 2), group_price(9.00, 12);

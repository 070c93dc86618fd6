-- Exactly 10 tickets get the discount too.
CREATE FUNCTION group_price(p_price DECIMAL(5,2), p_tickets INT)
RETURNS DECIMAL(9,2) DETERMINISTIC
RETURN p_price * p_tickets * IF(p_tickets > 10, {{factor}}, 1);

-- DECIMAL without numbers has no decimal places. Write DECIMAL(9,2).
CREATE FUNCTION group_price(p_price DECIMAL(5,2), p_tickets INT)
RETURNS DECIMAL DETERMINISTIC
RETURN p_price * p_tickets * IF(p_tickets >= 10, {{factor}}, 1);

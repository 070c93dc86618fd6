CREATE FUNCTION amount_spent(p_member INT)
RETURNS DECIMAL(9,2) READS SQL DATA
RETURN 0;

SELECT name, amount_spent(id) FROM members;

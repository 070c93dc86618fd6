-- The rows must be sorted. Add ORDER BY.
DELIMITER //
CREATE PROCEDURE films_up_to(IN p_highest DECIMAL(5,2))
BEGIN
  SELECT title, price FROM films WHERE price <= p_highest;
END //
DELIMITER ;

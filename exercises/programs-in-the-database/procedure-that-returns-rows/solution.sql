DELIMITER //
CREATE PROCEDURE films_up_to(IN p_highest DECIMAL(5,2))
BEGIN
  SELECT title, price FROM films WHERE price <= p_highest ORDER BY price;
END //
DELIMITER ;

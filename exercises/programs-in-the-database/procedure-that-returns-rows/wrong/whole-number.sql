-- An INT parameter rounds the price. Use DECIMAL(5,2).
DELIMITER //
CREATE PROCEDURE films_up_to(IN p_highest INT)
BEGIN
  SELECT title, price FROM films WHERE price <= p_highest ORDER BY price;
END //
DELIMITER ;

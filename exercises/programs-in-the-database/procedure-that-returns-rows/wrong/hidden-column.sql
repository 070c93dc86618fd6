-- The parameter has the same name as the column, so it is compared with itself. Rename the parameter.
DELIMITER //
CREATE PROCEDURE films_up_to(IN price DECIMAL(5,2))
BEGIN
  SELECT title, price FROM films WHERE price <= price ORDER BY price;
END //
DELIMITER ;

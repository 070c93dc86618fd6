DELIMITER //
CREATE FUNCTION amount_spent(who INT) RETURNS DECIMAL(9,2) READS SQL DATA
BEGIN
  DECLARE total DECIMAL(9,2);
  SELECT SUM(price * tickets) INTO total FROM films, bookings WHERE films.id = film_id AND member_id = who;
  RETURN IFNULL(total, 0);
END //
DELIMITER ;

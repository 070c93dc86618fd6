DELIMITER //
CREATE PROCEDURE member_totals(who INT, OUT n INT, OUT total INT)
BEGIN
  SET n = (SELECT COUNT(id) FROM bookings WHERE member_id = who);
  SET total = IF(n = 0, 0, (SELECT SUM(tickets) FROM bookings WHERE member_id = who));
END //
DELIMITER ;

DELIMITER //
CREATE PROCEDURE member_totals(IN p_member INT, OUT p_bookings INT, OUT p_tickets INT)
BEGIN
  SELECT COUNT(*), COALESCE(SUM(tickets), 0) INTO p_bookings, p_tickets
  FROM bookings WHERE member_id = p_member;
END //
DELIMITER ;

DELIMITER //
CREATE PROCEDURE member_totals(IN p_member INT, OUT p_bookings INT, OUT p_tickets INT)
BEGIN
  -- Write your statements here.
END //
DELIMITER ;

CALL member_totals(1, @bookings, @tickets);
SELECT @bookings, @tickets;

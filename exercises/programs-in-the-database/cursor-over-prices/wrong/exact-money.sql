-- A visitor who has exactly the price can still buy the ticket.
DELIMITER //
CREATE FUNCTION films_for(p_budget DECIMAL(7,2))
RETURNS INT READS SQL DATA
BEGIN
  DECLARE v_done BOOLEAN DEFAULT FALSE;
  DECLARE v_price DECIMAL(5,2);
  DECLARE v_count INT DEFAULT 0;
  DECLARE prices CURSOR FOR SELECT price FROM films ORDER BY price;
  DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_done = TRUE;
  OPEN prices;
  buying: LOOP
    FETCH prices INTO v_price;
    IF v_done OR v_price >= p_budget THEN
      LEAVE buying;
    END IF;
    SET p_budget = p_budget - v_price;
    SET v_count = v_count + 1;
  END LOOP;
  CLOSE prices;
  RETURN v_count;
END //
DELIMITER ;

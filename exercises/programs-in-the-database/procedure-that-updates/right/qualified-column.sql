CREATE PROCEDURE add_credit(id INT, amount DECIMAL(7,2))
BEGIN
  IF amount > 0 THEN
    UPDATE members m SET m.credit = amount + m.credit WHERE m.id = id;
  END IF;
END;

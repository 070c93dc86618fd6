-- OLD is the row before the update, and NEW is the row after it.
DELIMITER //
CREATE TRIGGER log_price AFTER UPDATE ON films FOR EACH ROW
BEGIN
  IF NEW.price <> OLD.price THEN
    INSERT INTO price_changes (film_id, old_price, new_price) VALUES (NEW.id, NEW.price, OLD.price);
  END IF;
END //
DELIMITER ;

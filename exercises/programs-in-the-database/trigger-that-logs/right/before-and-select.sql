CREATE TRIGGER remember BEFORE UPDATE ON films FOR EACH ROW
INSERT INTO price_changes (film_id, old_price, new_price)
SELECT OLD.id, OLD.price, NEW.price FROM DUAL WHERE OLD.price != NEW.price;

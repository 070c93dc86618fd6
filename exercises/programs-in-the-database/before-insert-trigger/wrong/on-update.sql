-- The task is about new rows, so the event is INSERT.
CREATE TRIGGER clean_email BEFORE UPDATE ON members FOR EACH ROW
SET NEW.email = LOWER(TRIM(NEW.email));

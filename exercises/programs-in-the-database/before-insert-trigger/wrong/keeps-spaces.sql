-- The spaces at the start and the end are still there. Use TRIM too.
CREATE TRIGGER clean_email BEFORE INSERT ON members FOR EACH ROW
SET NEW.email = LOWER(NEW.email);

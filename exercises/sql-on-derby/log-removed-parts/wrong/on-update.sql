-- This runs when a part is changed. It must run when a part is deleted.
CREATE TRIGGER log_removal AFTER UPDATE ON parts
REFERENCING OLD AS o
FOR EACH ROW
INSERT INTO removed_parts (code, quantity) VALUES (o.code, o.quantity);

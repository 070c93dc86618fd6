CREATE TRIGGER log_price AFTER UPDATE ON parts
REFERENCING OLD AS o NEW AS n
FOR EACH ROW
WHEN (n.price <> o.price)
INSERT INTO price_changes (code, old_price, new_price) VALUES (n.code, o.price, n.price);

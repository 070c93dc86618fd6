-- Create your trigger here.

UPDATE films SET price = 8.00 WHERE id = 2;
SELECT * FROM price_changes;

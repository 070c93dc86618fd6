-- The new column goes at the end. Leave out AFTER.
ALTER TABLE customers ADD phone VARCHAR({{length}}) AFTER name;

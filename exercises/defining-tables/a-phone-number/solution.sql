ALTER TABLE customers ADD COLUMN phone VARCHAR({{length}});

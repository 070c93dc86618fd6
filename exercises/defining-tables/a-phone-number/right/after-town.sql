ALTER TABLE customers ADD phone VARCHAR({{length}}) NULL AFTER town;

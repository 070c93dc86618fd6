ALTER TABLE reviews ADD INDEX (cook);

INSERT INTO postage VALUES ('home', 0.01), ('the moon', 99.99);

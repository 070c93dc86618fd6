-- The old table stays, and somebody has changed its columns. Drop it first.
CREATE TABLE IF NOT EXISTS postage (zone VARCHAR(20) PRIMARY KEY, price DECIMAL(4,2) NOT NULL);
DELETE FROM postage;
INSERT INTO postage VALUES ('home', 2.80), ('abroad', 7.50);

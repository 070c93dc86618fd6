-- This silences the errors, but the old table and its odd rows are still there. Drop it first.
CREATE TABLE IF NOT EXISTS postage (zone VARCHAR(20) PRIMARY KEY, price DECIMAL(4,2) NOT NULL);
INSERT IGNORE INTO postage VALUES ('home', 2.80), ('abroad', 7.50);

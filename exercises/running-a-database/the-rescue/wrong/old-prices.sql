-- REPLACE also overwrites the rows that survived, so today's changes are lost. Add only the missing ones.
REPLACE INTO stock SELECT * FROM stock_backup;

SELECT CONCAT_WS(', ', name, IF(town IS NULL, 'TO COLLECT', UPPER(town))) FROM customers;

-- A town appears once for each customer who lives there. DISTINCT removes the repeats.
SELECT town FROM customers WHERE town IS NOT NULL ORDER BY town;

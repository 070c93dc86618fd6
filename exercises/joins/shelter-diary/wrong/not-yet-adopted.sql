-- An animal that is still here should have no second row. Give the second query a WHERE.
SELECT arrived AS day, name, 'arrived' FROM animals UNION ALL SELECT adopted, name, 'adopted' FROM animals ORDER BY day;

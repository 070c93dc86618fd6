SELECT name, JSON_UNQUOTE(JSON_EXTRACT(details, '$.taste')) FROM snacks WHERE JSON_EXTRACT(details, '$.grams') >= 90;
